//! Builds each program in `c_tests` against the shared library, and runs it.
//!
//! A program asks for more compiler flags with `Flags: ...` in its opening comment, and keeps to one
//! system with `Needs: Linux`. `make test-c` also runs them statically linked and under Valgrind.

#![cfg(all(unix, feature = "ffi", not(any(feature = "single", feature = "ilp64"))))]

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
const SCRATCH: &str = env!("CARGO_TARGET_TMPDIR");

fn compiler() -> cc::Build {
    let mut build = cc::Build::new();
    build.target(env!("TARGET")).host(env!("TARGET")).out_dir(SCRATCH).cargo_metadata(false);
    build.opt_level(1).debug(false).std("c99").flag("-pedantic");
    build.warnings(true).warnings_into_errors(true).include(Path::new(ROOT).join("include"));
    build
}

/// The words after `key` in the program's comment.
fn requested<'a>(source: &'a str, key: &str) -> Vec<&'a str> {
    let rest = source.lines().find_map(|line| Some(line.split_once(key)?.1));
    rest.unwrap_or_default().split_whitespace().take_while(|&word| word != "*/").collect()
}

fn succeeds(command: &mut Command) -> Result<(), String> {
    let output = command.output().map_err(|error| format!("{command:?}: {error}"))?;
    let printed = [output.stdout, output.stderr].concat();
    let complaint =
        || format!("{command:?}: {}\n{}", output.status, String::from_utf8_lossy(&printed));
    output.status.success().then_some(()).ok_or_else(complaint)
}

fn build_and_run(file: &Path, flags: &[&str]) -> Result<(), String> {
    // Cargo puts the library beside the tests.
    let libraries = env::current_exe().unwrap().with_file_name("");
    let program = Path::new(SCRATCH).join(file.file_stem().unwrap());
    let mut compile = compiler().get_compiler().to_command();
    compile.arg(file).arg("-o").arg(&program).arg("-L").arg(&libraries);
    compile.arg(format!("-Wl,-rpath,{}", libraries.display()));
    succeeds(compile.args(["-leispack", "-lm", "-lpthread"]).args(flags))?;
    // Cargo's search path may hold the library of another build.
    succeeds(Command::new(program).env_remove("LD_LIBRARY_PATH"))
}

#[test]
fn every_c_program_passes() {
    let entries = fs::read_dir(Path::new(ROOT).join("c_tests")).unwrap();
    let mut files: Vec<PathBuf> = entries.map(|entry| entry.unwrap().path()).collect();
    files.retain(|file| file.extension().is_some_and(|extension| extension == "c"));
    files.sort();

    let mut outcomes = Vec::new();
    for file in files {
        let source = fs::read_to_string(&file).unwrap();
        let flags = requested(&source, "Flags:");
        let suits_system = cfg!(target_os = "linux") || !source.contains("Needs: Linux");
        let is_supported = |flag| compiler().is_flag_supported(flag).unwrap_or(false);
        if suits_system && flags.iter().all(is_supported) {
            outcomes.push(build_and_run(&file, &flags));
        } else {
            assert!(env::var_os("CI").is_none(), "{} cannot be built here", file.display());
            eprintln!("skipped {}", file.display());
        }
    }
    assert!(!outcomes.is_empty());
    let failures: Vec<String> = outcomes.into_iter().filter_map(Result::err).collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}
