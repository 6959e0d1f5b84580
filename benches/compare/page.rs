//! A Markdown page, in which the benchmark owns what lies between `<!-- NAME -->` and `<!-- end -->`.

use std::fs;
use std::ops::Range;

use crate::Result;

/// What `eispack_kernels` returns and what a page says, in the order of the headline's columns.
pub const KERNELS: [(&str, &str); 4] =
    [("avx2", "AVX2"), ("avx512", "AVX-512"), ("neon", "NEON"), ("portable", "Portable")];

const END: &str = "<!-- end -->";

pub struct Page {
    path: &'static str,
    text: String,
}

pub fn kernels_title(kernels: &str) -> &str {
    KERNELS.iter().find(|(key, _)| *key == kernels).map_or(kernels, |(_, title)| title)
}

impl Page {
    pub fn read(path: &'static str) -> Result<Self> {
        let text = fs::read_to_string(path).map_err(|error| format!("{path}: {error}"))?;
        Ok(Self { path, text })
    }

    fn place_of(&self, name: &str) -> Option<Range<usize>> {
        let marker = format!("<!-- {name} -->");
        let start = self.text.find(&marker)? + marker.len();
        let len = self.text[start..].find("<!--")?;
        self.text[start + len..].starts_with(END).then_some(start..start + len)
    }

    pub fn section(&self, name: &str) -> Option<&str> {
        Some(&self.text[self.place_of(name)?])
    }

    /// A new section such as `sweep-avx2` goes before the first of its kind, such as `sweep-avx512`.
    pub fn set(&mut self, name: &str, contents: &str) -> Result<()> {
        let marker = format!("<!-- {name} -->");
        if !self.text.contains(&marker)
            && let Some((kind, _)) = name.split_once('-')
            && let Some(sibling) = self.text.find(&format!("<!-- {kind}-"))
        {
            self.text.insert_str(sibling, &format!("{marker}{END}\n\n"));
        }
        let place = self.place_of(name);
        let place = place.ok_or(format!("{} has no {marker} and {END}", self.path))?;
        self.text.replace_range(place, &format!("\n\n{contents}\n"));
        Ok(())
    }

    pub fn write(&self) -> Result<()> {
        Ok(fs::write(self.path, &self.text)?)
    }
}
