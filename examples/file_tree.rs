//! A tree with any number of children: `cargo run --example file_tree -- FOLDER`.

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, fs, io};

use iter_derive::Aggregate;

#[derive(Aggregate)]
#[iterate(name = "outline", nodes, with_depth, prune = Entry::is_hidden)]
#[iterate(name = "largest", nodes, leaves, sort_by_key = |entry| entry.bytes, order = "reverse")]
struct Entry {
    name: String,
    #[iterate(item)]
    bytes: u64,
    children: Vec<Entry>,
}

impl Entry {
    fn read(path: &Path) -> io::Result<Self> {
        // Links are not followed, since they may form a cycle.
        let metadata = fs::symlink_metadata(path)?;
        let name = path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned();
        if !metadata.is_dir() {
            return Ok(Self { name, bytes: metadata.len(), children: Vec::new() });
        }
        let children = fs::read_dir(path)?.map(|child| Self::read(&child?.path()));
        let mut children = children.collect::<io::Result<Vec<_>>>()?;
        children.sort_by(|a, b| a.name.cmp(&b.name));
        Ok(Self { name, bytes: 0, children })
    }

    fn is_hidden(&self) -> bool {
        self.name.starts_with('.')
    }
}

fn main() -> ExitCode {
    let folder = env::args_os().nth(1).map_or_else(|| PathBuf::from("examples"), PathBuf::from);
    let mut root = match folder.canonicalize().and_then(|folder| Entry::read(&folder)) {
        Ok(root) => root,
        Err(error) => {
            eprintln!("cannot read {}: {error}", folder.display());
            return ExitCode::FAILURE;
        }
    };
    // The folder that was asked for is shown even if it is hidden.
    root.name = root.name.trim_start_matches('.').to_owned();

    for (depth, entry) in root.outline() {
        println!("{:indent$}{}", "", entry.name, indent = 2 * depth);
    }
    println!("\n{} bytes in all. The largest:", root.iter().sum::<u64>());
    for entry in root.largest().take(3) {
        println!("{:>10} {}", entry.bytes, entry.name);
    }
    ExitCode::SUCCESS
}
