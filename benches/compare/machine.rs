//! What the operating system tells about the machine and the process. Only Linux's way is known.

use std::fs;
use std::thread::available_parallelism;

/// The value on a line such as `name : value`.
fn field(file: &str, name: &str) -> Option<String> {
    let text = fs::read_to_string(file).ok()?;
    let mut fields = text.lines().filter_map(|line| line.split_once(':'));
    let (_, value) = fields.find(|(key, _)| key.trim() == name)?;
    Some(value.trim().to_owned())
}

pub fn description() -> String {
    let processor = |name| field("/proc/cpuinfo", name);
    let mut text = processor("model name").unwrap_or(std::env::consts::ARCH.to_owned());
    if let (Some(family), Some(model)) = (processor("cpu family"), processor("model")) {
        text += &format!(" (family {family}, model {model})");
    }
    let processors = available_parallelism().map_or(1, usize::from);
    format!("{text}, {processors} processors")
}

/// The resident bytes that are not a library's code: at present, and at most so far.
pub fn resident_bytes() -> Option<(f64, f64)> {
    let bytes = |name| {
        let kibibytes = field("/proc/self/status", name)?;
        Some(1024.0 * kibibytes.strip_suffix(" kB")?.parse::<f64>().ok()?)
    };
    Some((bytes("RssAnon")?, bytes("VmHWM")? - bytes("RssFile")?))
}
