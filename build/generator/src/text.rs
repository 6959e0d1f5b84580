//! Line breaking and sentences.

/// The longest line of generated code.
const LINE_LENGTH: usize = 100;

/// `start`, the items with commas between them, and `end`. A line that would grow too long ends
/// with `continuation`, and the next one is indented further than the first.
pub fn wrapped(
    start: &str,
    items: impl IntoIterator<Item = impl AsRef<str>>,
    end: &str,
    continuation: &str,
) -> String {
    let indent = " ".repeat(start.len() - start.trim_start().len() + 4);
    let mut pieces: Vec<String> =
        (items.into_iter()).map(|item| format!("{},", item.as_ref())).collect();
    let last = pieces.pop().unwrap_or_default();
    pieces.push(last.trim_end_matches(',').to_owned() + end);

    let (mut text, mut line) = (String::new(), start.to_owned() + &pieces[0]);
    for piece in &pieces[1..] {
        if line.len() + 1 + piece.len() + continuation.len() > LINE_LENGTH {
            text += &format!("{line}{continuation}\n");
            line = format!("{indent}{piece}");
        } else {
            line += &format!(" {piece}");
        }
    }
    text + &line + "\n"
}

/// Each line after `prefix`.
pub fn prefixed(prefix: &str, lines: &[String]) -> String {
    let line = |text| format!("{prefix}{text}").trim_end().to_owned() + "\n";
    lines.iter().map(line).collect()
}

/// The first sentence of a comment.
pub fn summary(lines: &[String]) -> String {
    let paragraph = lines.split(String::is_empty).next().unwrap_or_default();
    let paragraph = paragraph.join(" ");
    match paragraph.split_once(". ") {
        Some((sentence, _)) => format!("{sentence}."),
        None => paragraph,
    }
}
