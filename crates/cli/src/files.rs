//! Reading and writing files.

use std::io::{Read, Write};
use std::path::Path;

/// A path for a message, with nothing in it that a terminal would act on.
pub fn shown(path: &Path) -> String {
    path.to_string_lossy().replace(char::is_control, "?")
}

/// A file's bytes, unless there are more than `limit`.
pub fn read(path: &Path, limit: usize) -> Result<Vec<u8>, String> {
    let mut bytes = Vec::new();
    let file = std::fs::File::open(path).map(|file| file.take(limit as u64 + 1));
    file.and_then(|mut file| file.read_to_end(&mut bytes))
        .map_err(|error| format!("cannot read {}: {error}", shown(path)))?;
    if bytes.len() > limit {
        return Err(format!("{} is over the limit of {limit} bytes", shown(path)));
    }
    Ok(bytes)
}

/// Refuses an output path that would replace one of the inputs.
pub fn require_distinct(output: &Path, input: &Path) -> Result<(), String> {
    match (output.canonicalize(), input.canonicalize()) {
        (Ok(a), Ok(b)) if a == b => {
            Err(format!("the output would overwrite the input {}", shown(input)))
        }
        _ => Ok(()),
    }
}

/// Writes a file so that it is, at every moment, either what it was or all of `text`.
pub fn write_atomically(path: &Path, text: &str) -> Result<(), String> {
    replace(path, text).map_err(|error| format!("cannot write {}: {error}", shown(path)))
}

fn replace(path: &Path, text: &str) -> std::io::Result<()> {
    let existing = std::fs::metadata(path).ok();
    // A device or a pipe, such as /dev/stdout, must be written to and not replaced.
    if existing.as_ref().is_some_and(|metadata| !metadata.is_file()) {
        return std::fs::write(path, text);
    }
    let target = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let folder =
        target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    // An ordinary new file has the permissions that the user expects, unlike a temporary one.
    let create = |name: &Path| std::fs::File::create_new(name);
    let mut file = tempfile::Builder::new().prefix(".rgcert").make_in(folder, create)?;
    file.write_all(text.as_bytes())?;
    if let Some(metadata) = existing {
        file.as_file().set_permissions(metadata.permissions())?;
    }
    file.as_file().sync_data()?;
    file.persist(target).map(drop).map_err(|error| error.error)
}
