//! The processor time that Linux's control groups grant this process, found without the heap.
//!
//! A quota binds every group below it, so the smallest from the process's group up to the root
//! counts. The hierarchies are looked for where systemd and the container runtimes mount them.

use std::ffi::CStr;
use std::fmt::Arguments;
use std::fs::File;
use std::io::{Read, Write};
use std::iter::successors;
use std::os::fd::FromRawFd;

const VERSION_1: &str = "/sys/fs/cgroup/cpu";
const VERSION_2: &str = "/sys/fs/cgroup";

/// The quota in whole processors, if there is one.
pub fn processor_quota() -> Option<usize> {
    let mut buffer = [0; 4096];
    let groups = read(format_args!("/proc/self/cgroup"), &mut buffer).unwrap_or("");
    let first = ancestors(VERSION_1, group_of(groups, "cpu")).filter_map(|group| {
        let (mut quota, mut period) = ([0; 32], [0; 32]);
        ratio(
            read(format_args!("{VERSION_1}{group}/cpu.cfs_quota_us"), &mut quota)?,
            read(format_args!("{VERSION_1}{group}/cpu.cfs_period_us"), &mut period)?,
        )
    });
    let second = ancestors(VERSION_2, group_of(groups, "")).filter_map(|group| {
        let mut buffer = [0; 64];
        let text = read(format_args!("{VERSION_2}{group}/cpu.max"), &mut buffer)?;
        text.split_once(' ').and_then(|(quota, period)| ratio(quota, period))
    });
    first.chain(second).min()
}

/// `None` for no limit, which is written "max" or "-1".
fn ratio(quota: &str, period: &str) -> Option<usize> {
    quota.trim().parse::<usize>().ok()?.checked_div(period.trim().parse().ok()?)
}

/// The path in the line "number:controllers:path" that has this controller; version 2 lists none.
/// The root is the empty path.
fn group_of<'a>(groups: &'a str, controller: &str) -> &'a str {
    let path_in = |line: &'a str| {
        let (controllers, path) = line.split_once(':')?.1.split_once(':')?;
        controllers.split(',').any(|name| name == controller).then_some(path)
    };
    groups.lines().find_map(path_in).unwrap_or("").trim_end_matches('/')
}

/// The group and those above it, as paths below `mount`. A container may be told the host's whole
/// path but have only its own part mounted, so names are dropped from the front until one exists.
fn ancestors<'a>(mount: &str, group: &'a str) -> impl Iterator<Item = &'a str> + use<'a> {
    let mut tails = group.match_indices('/').map(|(start, _)| &group[start..]);
    let mounted = tails.find(|tail| open(format_args!("{mount}{tail}")).is_some()).unwrap_or("");
    successors(Some(mounted), |group| Some(group.rsplit_once('/')?.0))
}

/// As much of a text file as `buffer` holds.
fn read<'a>(path: Arguments, buffer: &'a mut [u8]) -> Option<&'a str> {
    let (mut file, mut len) = (open(path)?, 0);
    while let count @ 1.. = file.read(&mut buffer[len..]).ok()? {
        len += count;
    }
    str::from_utf8(&buffer[..len]).ok()
}

/// `File::open` would copy a long path to the heap.
fn open(path: Arguments) -> Option<File> {
    let mut buffer = [0; 1024];
    write!(&mut buffer[..], "{path}\0").ok()?;
    let path = CStr::from_bytes_until_nul(&buffer).ok()?;
    // SAFETY: the path is a C string, and a new descriptor has no other owner.
    unsafe {
        let descriptor = libc::open(path.as_ptr(), libc::O_RDONLY | libc::O_CLOEXEC);
        (descriptor >= 0).then(|| File::from_raw_fd(descriptor))
    }
}
