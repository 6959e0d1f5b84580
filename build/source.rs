//! Reads the declarations in `src/ffi` with `syn`. The compiler checks them, so this need not.

use std::fs;
use std::path::Path;

use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Attribute, Expr, ExprLit, Ident, Lit, Macro, Meta, Result, Token, Type};
use syn::{bracketed, parenthesized, token};

use super::signature::{Argument, Role, Routine};

/// The routines below `ffi`, by directory, file name and position.
pub fn read_all(ffi: &Path) -> std::result::Result<Vec<Routine>, String> {
    let mut routines = Vec::new();
    for directory in ["routines", "methods"] {
        let entries = fs::read_dir(ffi.join(directory)).expect("the directory exists");
        let mut files: Vec<_> = entries.flatten().map(|entry| entry.path()).collect();
        files.retain(|file| file.extension().is_some_and(|extension| extension == "rs"));
        files.sort();
        for file in files {
            let module = format!("{directory}::{}", file.file_stem().unwrap_or_default().display());
            let source = fs::read_to_string(&file).expect("the source is text");
            let found = (|input: ParseStream| declarations(input, &module)).parse_str(&source);
            routines.extend(found.map_err(|error| format!("{}: {error}", file.display()))?);
        }
    }
    Ok(routines)
}

/// The lines of a doc comment.
pub fn comment(attributes: &[Attribute]) -> Vec<String> {
    let line = |attribute: &Attribute| match &attribute.meta {
        Meta::NameValue(pair) if pair.path.is_ident("doc") => match &pair.value {
            Expr::Lit(ExprLit { lit: Lit::Str(text), .. }) => Some(text.value()),
            _ => None,
        },
        _ => None,
    };
    let bare = |line: String| line.strip_prefix(' ').unwrap_or(&line).to_owned();
    attributes.iter().filter_map(line).map(bare).collect()
}

/// Passes over all else, which spares a build the parser for the whole language.
fn declarations(file: ParseStream, module: &str) -> Result<Vec<Routine>> {
    let mut routines = Vec::new();
    while !file.is_empty() {
        let name = file.cursor().ident().filter(|_| file.peek2(Token![!]));
        match name.map(|(name, _)| name.to_string()).as_deref() {
            Some(kind @ ("routine" | "function")) => {
                let read = |body: ParseStream| routine(body, module, kind == "routine");
                routines.push(file.parse::<Macro>()?.parse_body_with(read)?);
            }
            _ => drop(token_text(file)?),
        }
    }
    Ok(routines)
}

fn routine(input: ParseStream, module: &str, has_fortran_symbol: bool) -> Result<Routine> {
    let description = comment(&input.call(Attribute::parse_outer)?);
    input.parse::<Token![pub]>()?;
    input.parse::<Token![fn]>()?;
    let name = input.parse::<Ident>()?.to_string();
    let list;
    parenthesized!(list in input);
    let _workspace: (Ident, Token![:], Type, Token![,]) =
        (list.parse()?, list.parse()?, list.parse()?, list.parse()?);
    let arguments = list.parse_terminated(Argument::parse, Token![,])?.into_iter().collect();
    remaining_text(input)?;
    Ok(Routine { name, module: module.to_owned(), has_fortran_symbol, description, arguments })
}

impl Parse for Argument {
    fn parse(input: ParseStream) -> Result<Self> {
        let attributes = input.call(Attribute::parse_outer)?;
        let name = input.parse::<Ident>()?.unraw().to_string();
        input.parse::<Token![:]>()?;
        let kind = input.parse::<Ident>()?.to_string();
        let mut shape = Vec::new();
        let element = match input.parse::<Option<Token![<]>>()? {
            Some(_) => (element(input, &mut shape)?, input.parse::<Token![>]>()?).0,
            None => kind.clone(),
        };
        let role = match kind.as_str() {
            "In" => Role::In,
            "Out" => Role::Out,
            "InOut" => Role::InOut,
            "Work" => Role::Work,
            "Status" => Role::Status,
            _ => Role::Value,
        };
        let is_optional = attributes.iter().any(|attribute| attribute.path().is_ident("optional"));
        let description = comment(&attributes);
        if description.is_empty() || (role == Role::Status) != (name == "ierr") {
            return Err(input.error(format!("`{name}` has no comment, or confuses `ierr: Status`")));
        }
        Ok(Self { name, role, element, shape, is_optional, description })
    }
}

/// Reads `E`, `[E; len]` or `[[E; rows]; cols]`.
fn element(input: ParseStream, shape: &mut Vec<String>) -> Result<String> {
    if !input.peek(token::Bracket) {
        return Ok(input.parse::<Ident>()?.to_string());
    }
    let inner;
    bracketed!(inner in input);
    let name = element(&inner, shape)?;
    inner.parse::<Token![;]>()?;
    shape.push(remaining_text(&inner)?.replace(' ', ""));
    Ok(name)
}

/// The next token, or group in brackets.
fn token_text(input: ParseStream) -> Result<String> {
    input.step(|cursor| {
        let (token, rest) = cursor.token_tree().ok_or_else(|| cursor.error("expected more"))?;
        Ok((token.to_string(), rest))
    })
}

fn remaining_text(input: ParseStream) -> Result<String> {
    std::iter::from_fn(|| (!input.is_empty()).then(|| token_text(input))).collect()
}
