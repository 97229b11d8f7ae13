//! Every public function of `cartesian` and `judge-io` must prune when nothing else is used.
//!
//! The functions are found in the source. Each gets a generic caller with its own signature, which
//! counts as a use although `main` never calls it. The methods of a type are tried together,
//! unless `EACH_METHOD_ALONE` is set.

use std::collections::{BTreeMap, HashSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::LazyLock;

use bundler::Judge;
use libtest_mimic::{Arguments, Failed, Trial};
use syn::spanned::Spanned;
use syn::{FnArg, GenericParam, Generics, ImplItem, Item, Signature, Type, UseTree, Visibility};

const CRATES: [&str; 2] = ["cartesian", "judge-io"];

/// The one trial that runs by default.
const QUICK: &str = "cartesian-Rmq-max";

fn checkout() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

/// A source file, and the modules that it declares.
struct Module {
    text: String,
    items: Vec<Item>,
    children: BTreeMap<String, Module>,
}

impl Module {
    fn read(file: &Path, folder: &Path) -> Self {
        let text = fs::read_to_string(file).unwrap();
        let items = syn::parse_file(&text).unwrap().items;
        let mut children = BTreeMap::new();
        for item in &items {
            if let Item::Mod(module @ syn::ItemMod { content: None, .. }) = item {
                let inner = folder.join(module.ident.to_string());
                let files = [inner.join("mod.rs"), inner.with_extension("rs")];
                let file = files.iter().find(|file| file.is_file()).unwrap();
                children.insert(module.ident.to_string(), Self::read(file, &inner));
            }
        }
        Self { text, items, children }
    }

    fn source(&self, node: &impl Spanned) -> &str {
        &self.text[node.span().byte_range()]
    }

    /// Adds the names that this module makes public, and the globs that bring them all in.
    fn exports(&self, path: &str, names: &mut HashSet<String>, globs: &mut String) {
        for item in &self.items {
            match item {
                Item::Fn(item) if is_public(&item.vis) => {
                    _ = names.insert(item.sig.ident.to_string())
                }
                Item::Struct(item) if is_public(&item.vis) => {
                    _ = names.insert(item.ident.to_string())
                }
                Item::Enum(item) if is_public(&item.vis) => {
                    _ = names.insert(item.ident.to_string())
                }
                Item::Mod(item) if is_public(&item.vis) => {
                    let path = format!("{path}::{}", item.ident);
                    *globs += &format!("use {path}::*;\n");
                    self.children[&item.ident.to_string()].exports(&path, names, globs);
                }
                Item::Use(item) if is_public(&item.vis) => {
                    self.reexports(&item.tree, path, names, globs)
                }
                _ => {}
            }
        }
    }

    fn reexports(
        &self,
        tree: &UseTree,
        path: &str,
        names: &mut HashSet<String>,
        globs: &mut String,
    ) {
        match tree {
            UseTree::Path(step) => {
                let module = self.children.get(&step.ident.to_string()).unwrap_or(self);
                module.reexports(&step.tree, path, names, globs);
            }
            UseTree::Group(group) => {
                group.items.iter().for_each(|tree| self.reexports(tree, path, names, globs))
            }
            UseTree::Glob(_) => self.exports(path, names, globs),
            UseTree::Name(leaf) => _ = names.insert(leaf.ident.to_string()),
            UseTree::Rename(_) => panic!("a renamed export would be missed"),
        }
    }

    /// Adds a caller of each public function, under the name of its trial. The methods of a type
    /// share one, since they need a value of it; whatever takes no `self` stands alone.
    fn callers(&self, public: &HashSet<String>, found: &mut BTreeMap<String, Vec<String>>) {
        for item in &self.items {
            match item {
                Item::Fn(item)
                    if is_public(&item.vis) && public.contains(&item.sig.ident.to_string()) =>
                {
                    let caller = self.caller(&item.sig, None);
                    found.entry(item.sig.ident.to_string()).or_default().push(caller);
                }
                Item::Impl(block) if block.trait_.is_none() => {
                    let owner = self.source(&block.self_ty).split('<').next().unwrap();
                    for member in block.items.iter().filter(|_| public.contains(owner)) {
                        let ImplItem::Fn(
                            method @ syn::ImplItemFn { vis: Visibility::Public(_), .. },
                        ) = member
                        else {
                            continue;
                        };
                        let name = match method.sig.receiver() {
                            Some(_) if std::env::var_os("EACH_METHOD_ALONE").is_none() => {
                                owner.to_owned()
                            }
                            _ => format!("{owner}-{}", method.sig.ident),
                        };
                        found.entry(name).or_default().push(self.caller(&method.sig, Some(block)));
                    }
                }
                _ => {}
            }
        }
        self.children.values().for_each(|child| child.callers(public, found));
    }

    /// The inside of a module that calls one function.
    fn caller(&self, function: &Signature, block: Option<&syn::ItemImpl>) -> String {
        let generics: Vec<_> =
            block.map(|block| &block.generics).into_iter().chain([&function.generics]).collect();
        let mut parameters: Vec<_> =
            generics.iter().flat_map(|generics| &generics.params).collect();
        parameters.sort_by_key(|parameter| !matches!(parameter, GenericParam::Lifetime(_)));
        let parameters = join(parameters.iter().map(|parameter| self.source(parameter)));
        let clauses = generics.iter().filter_map(|generics| generics.where_clause.as_ref());
        let bounds =
            join(clauses.flat_map(|clause| &clause.predicates).map(|bound| self.source(bound)));
        let inputs = join(function.inputs.iter().enumerate().map(|(number, input)| match input {
            FnArg::Typed(input) => format!("a{number}: {}", self.source(&input.ty)),
            FnArg::Receiver(receiver) if receiver.reference.is_none() => "a0: Self".to_owned(),
            FnArg::Receiver(receiver) => {
                format!("a0: {}", self.source(receiver).replace("self", "Self"))
            }
        }));
        let arguments = join((0..function.inputs.len()).map(|number| format!("a{number}")));
        let owner = block.map_or(String::new(), |block| format!("<{}>::", self.inferred(block)));
        let (name, types) = (&function.ident, join(type_parameters(&function.generics)));
        let caller = format!(
            "fn caller<{parameters}>({inputs}) where {bounds} {{ {owner}{name}::<{types}>({arguments}); }}"
        );
        let imports = self.items.iter().filter_map(|item| match item {
            Item::Use(item) => Some(self.source(&item.tree)),
            _ => None,
        });
        let imports =
            imports.filter(|tree| tree.starts_with("std::") || tree.starts_with("proconio::"));
        let imports: String = imports.map(|tree| format!("use {tree}; ")).collect();
        // `judge-io` takes this trait from the proconio that its features choose.
        let imports = imports.replace("source::Source;", "source::*;");
        imports + &caller.replace("Self", block.map_or("", |block| self.source(&block.self_ty)))
    }

    /// An impl's type, with `_` for a plain argument such as `Max`, which a user would not write.
    fn inferred(&self, block: &syn::ItemImpl) -> String {
        let Type::Path(owner) = &*block.self_ty else { panic!("an impl of an unnamed type") };
        let segment = owner.path.segments.last().unwrap();
        let syn::PathArguments::AngleBracketed(list) = &segment.arguments else {
            return segment.ident.to_string();
        };
        let parameters = type_parameters(&block.generics);
        let arguments = list.args.iter().map(|argument| match self.source(argument) {
            word if word.chars().all(char::is_alphanumeric)
                && !parameters.iter().any(|p| p == word) =>
            {
                "_"
            }
            other => other,
        });
        format!("{}<{}>", segment.ident, join(arguments))
    }
}

fn is_public(visibility: &Visibility) -> bool {
    matches!(visibility, Visibility::Public(_))
}

fn type_parameters(generics: &Generics) -> Vec<String> {
    let names = generics.params.iter().filter_map(|parameter| match parameter {
        GenericParam::Type(parameter) => Some(parameter.ident.to_string()),
        GenericParam::Const(parameter) => Some(parameter.ident.to_string()),
        GenericParam::Lifetime(_) => None,
    });
    names.collect()
}

fn join(parts: impl IntoIterator<Item = impl Into<String>>) -> String {
    parts.into_iter().map(Into::into).collect::<Vec<String>>().join(", ")
}

/// Each program, by its name.
static PROGRAMS: LazyLock<BTreeMap<String, String>> = LazyLock::new(|| {
    let mut programs = BTreeMap::new();
    for package in CRATES {
        let folder = checkout().join("crates").join(package).join("src");
        let root = Module::read(&folder.join("lib.rs"), &folder);
        let library = package.replace('-', "_");
        let mut public = HashSet::new();
        let mut globs = format!("use {library}::*;\n");
        root.exports(&library, &mut public, &mut globs);
        let mut callers = BTreeMap::new();
        root.callers(&public, &mut callers);
        assert!(!callers.is_empty(), "nothing was found in {package}");
        for (name, callers) in callers {
            let modules = callers
                .iter()
                .enumerate()
                .map(|(n, caller)| format!("mod m{n} {{\n{globs}{caller}\n}}\n"));
            programs.insert(
                format!("{package}-{name}"),
                modules.collect::<String>() + "fn main() {}\n",
            );
        }
    }
    assert!(programs.contains_key(QUICK));
    programs
});

/// A package that has all the programs as its binaries.
static PACKAGE: LazyLock<PathBuf> = LazyLock::new(|| {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("api");
    _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(folder.join("src/bin")).unwrap();
    let mut manifest =
        "[workspace]\n[package]\nname = 'api'\nedition = '2021'\n[dependencies]\nproconio = '0.5'\n"
            .to_owned();
    for package in CRATES {
        let path = toml::Value::from(checkout().join("crates").join(package).to_str().unwrap());
        manifest += &format!("{package} = {{ path = {path} }}\n");
    }
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    fs::copy(checkout().join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
    for (name, text) in &*PROGRAMS {
        fs::write(folder.join(format!("src/bin/{name}.rs")), text).unwrap();
    }
    folder
});

fn prunes(name: &str) -> Result<(), Failed> {
    let codeforces = Judge::all().iter().find(|judge| judge.name() == "codeforces").unwrap();
    let bundle =
        bundler::bundle(&PACKAGE, name, codeforces, false).map_err(|error| format!("{error:#}"))?;
    // All of a large type's methods at once may need some shrinking. Losing the spaces gives a warning.
    let is_harmless =
        |said: &str| said.starts_with("Clippy") || said.starts_with("the libraries lose");
    match [bundle.warnings, bundle.notes].concat().iter().find(|said| !is_harmless(said)) {
        Some(complaint) => Err(complaint.into()),
        None => Ok(()),
    }
}

fn main() -> ExitCode {
    let trial =
        |name: &'static String| Trial::test(name, || prunes(name)).with_ignored_flag(name != QUICK);
    libtest_mimic::run(&Arguments::from_args(), PROGRAMS.keys().map(trial).collect()).exit_code()
}
