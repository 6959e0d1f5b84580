//! Fills in the [interface](crate::interface) from the C declarations that cbindgen has parsed.

use cbindgen::Bindings;
use cbindgen::ir::{self, Documentation, ItemContainer, Literal, PrimitiveType, Type};

use crate::c_header::c_type_name;
use crate::interface::{Callback, Constant, Function, HELPERS, Kind};
use crate::signature::{Argument, Role, Routine};

impl Constant {
    pub fn new(constant: &ir::Constant) -> Self {
        fn text(literal: &Literal) -> String {
            match literal {
                Literal::Expr(text) | Literal::Path { name: text, .. } => text.clone(),
                Literal::PostfixUnaryOp { op, value } => format!("{op}{}", text(value)),
                other => panic!("a constant must be a plain integer, not {other:?}"),
            }
        }
        Self {
            name: constant.export_name.clone(),
            value: text(&constant.value),
            description: lines(&constant.documentation),
        }
    }
}

/// Resolves the names of types.
pub struct Types<'a>(pub &'a Bindings);

impl Types<'_> {
    fn aliases(&self) -> impl Iterator<Item = &ir::Typedef> {
        self.0.items.iter().filter_map(|item| match item {
            ItemContainer::Typedef(alias) => Some(alias),
            _ => None,
        })
    }

    /// The kind of the type with this C name.
    fn named(&self, name: &str) -> Kind {
        match (name, self.aliases().find(|a| a.export_name == name)) {
            ("eispack_real", _) => Kind::Real,
            ("eispack_int", _) => Kind::Integer,
            (_, Some(alias)) if matches!(alias.aliased, Type::FuncPtr { .. }) => {
                Kind::Callback(name.to_owned())
            }
            (_, Some(alias)) => self.passed(&alias.aliased).1,
            _ => panic!("{name} has no Fortran equivalent"),
        }
    }

    /// How a parameter of this type is passed, as far as the type tells, and its kind.
    fn passed(&self, c_type: &Type) -> (Role, Kind) {
        match c_type {
            Type::Path(path) => (Role::Value, self.named(path.export_name())),
            Type::Primitive(PrimitiveType::Integer {
                kind: ir::IntKind::Size | ir::IntKind::SizeT,
                ..
            }) => (Role::Value, Kind::Size),
            Type::Ptr { ty, is_const, .. } => match **ty {
                Type::Primitive(PrimitiveType::Void) => (Role::Value, Kind::Address),
                Type::Primitive(PrimitiveType::Char) => (Role::Value, Kind::Text),
                _ if *is_const => (Role::In, self.passed(ty).1),
                _ => (Role::InOut, self.passed(ty).1),
            },
            other => panic!("{other:?} has no Fortran equivalent"),
        }
    }

    fn returned(&self, c_type: &Type) -> Option<Kind> {
        (*c_type != Type::Primitive(PrimitiveType::Void)).then(|| self.passed(c_type).1)
    }

    pub fn derived(&self, mut routine: Routine) -> Function {
        // Without a Fortran symbol, `ierr` is the result and nothing else.
        let is_result = |a: &mut Argument| a.role == Role::Status && !routine.has_fortran_symbol;
        let status = routine.arguments.pop_if(is_result);
        let kind = |argument: &Argument| match argument.element.as_str() {
            "Float" => Kind::Real,
            "ComplexFloat" => Kind::Complex,
            "Int" | "usize" | "bool" | "Status" => Kind::Integer,
            "Logical" => Kind::Logical,
            "Context" => Kind::Address,
            name => self.named(&c_type_name(name)),
        };
        Function {
            kinds: routine.arguments.iter().map(kind).collect(),
            result: Some(Kind::Integer),
            result_description: status.map_or(Vec::new(), |status| status.description),
            routine,
        }
    }

    /// Reads a function whose comment has `@param` and `@return` paragraphs.
    pub fn handwritten(&self, c: &ir::Function) -> Function {
        let (name, comment) = (bare_name(c), lines(&c.documentation));
        let mut paragraphs = comment.chunk_by(|_, line| !line.starts_with('@'));
        let mut description = paragraphs.next().unwrap_or_default().to_vec();
        description.pop_if(|line| line.is_empty());
        let tagged = |tag: &str, subject: &str| {
            paragraphs.clone().find_map(|paragraph| {
                let (found, rest) = paragraph[0].split_once(' ')?;
                let first = rest.strip_prefix(subject).filter(|_| found.starts_with(tag))?;
                let more = paragraph[1..].iter().map(|line| line.trim());
                Some([first].into_iter().chain(more).map(str::to_owned).collect())
            })
        };
        let argument = |parameter: &ir::FunctionArgument| {
            let label = parameter.name.clone().expect("parameters have names");
            let (role, kind) = self.passed(&parameter.ty);
            let is_output = tagged("@param[out]", &format!("{label} ")).is_some();
            let argument = Argument {
                description: tagged("@param", &format!("{label} "))
                    .unwrap_or_else(|| panic!("{name}: `{label}` is not documented")),
                role: match role {
                    Role::InOut if is_output => Role::Out,
                    role => role,
                },
                name: label,
                element: String::new(),
                shape: Vec::new(),
                is_optional: false,
            };
            (argument, kind)
        };
        let (arguments, kinds) = c.args.iter().map(argument).unzip();
        let is_helper = HELPERS.contains(&name);
        Function {
            routine: Routine {
                name: name.to_owned(),
                module: if is_helper { "symbols::helpers" } else { "symbols::control" }.to_owned(),
                has_fortran_symbol: is_helper,
                description,
                arguments,
            },
            result: self.returned(&c.ret),
            result_description: tagged("@return", "").unwrap_or_default(),
            kinds,
        }
    }

    pub fn callbacks(&self) -> Vec<Callback> {
        let callback = |alias: &ir::Typedef| {
            let Type::FuncPtr { ret, args, .. } = &alias.aliased else {
                return None;
            };
            let parameter = |(name, c_type): &(Option<String>, Type)| {
                let (role, kind) = self.passed(c_type);
                kind.c_parameter(role, name.as_deref().unwrap_or_default())
            };
            Some(Callback {
                name: alias.export_name.clone(),
                description: lines(&alias.documentation),
                parameters: args.iter().map(parameter).collect(),
                result: self.returned(ret),
            })
        };
        self.aliases().filter_map(callback).collect()
    }
}

pub fn bare_name(function: &ir::Function) -> &str {
    function.path.name().trim_start_matches("eispack_")
}

fn lines(documentation: &Documentation) -> Vec<String> {
    let bare = |line: &String| line.strip_prefix(' ').unwrap_or(line).to_owned();
    documentation.doc_comment.iter().map(bare).collect()
}
