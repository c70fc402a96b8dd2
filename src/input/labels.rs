//! Cuts a text into labelled values, as standards and OpenSSL print them. A value may go on over several lines.

const LONGEST_LABEL: usize = 60;

pub(super) struct Entry<'a> {
    /// Empty for whatever comes before the first label.
    pub label: &'a str,
    pub value: String,
}

pub(super) fn entries(text: &str) -> Vec<Entry<'_>> {
    let mut entries: Vec<Entry> = Vec::new();
    for line in text.trim().lines().map(str::trim) {
        match (split_label(line), entries.last_mut()) {
            (None, Some(entry)) if !line.starts_with("-----") => {
                entry.value.push('\n');
                entry.value += line;
            }
            (parts, _) => {
                let (label, value) = parts.unwrap_or(("", line));
                entries.push(Entry {
                    label: label.trim(),
                    value: value.into(),
                });
            }
        }
    }
    entries
}

fn split_label(line: &str) -> Option<(&str, &str)> {
    let (label, value) = line.split_once([':', '='])?;
    let is_hex = label.chars().all(|c| c.is_ascii_hexdigit() || c == ' ');
    // As in `de:ad:be:ef`, and `FFFFFFFB = 2^32 - 5`.
    let is_number = is_hex && (label.len() >= 8 || (label.len() == 2 && line[2..].starts_with(':')));
    let is_name = label.starts_with(|c: char| c.is_ascii_alphabetic()) && label.len() <= LONGEST_LABEL;
    // The `=` of `p := 7` belongs to the label.
    (is_name && !is_number).then(|| (label, value.trim_start_matches('=')))
}
