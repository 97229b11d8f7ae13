//! Explains a refusal from the user's side: which line of theirs leads to it, and what they can do.

use anyhow::{anyhow, Error};

use crate::index::{Index, Kind, Mention};
use crate::project::{CrateId, Project, State, SOLUTION};
use crate::prune::{Blocked, Reach};
use crate::Judge;

pub struct Blame<'a> {
    pub project: &'a Project,
    pub judge: &'a Judge,
    pub index: &'a Index<'a>,
    pub reach: &'a Reach,
}

impl Blame<'_> {
    /// The refusal for something that cannot be inlined.
    pub fn blocked(&self, blocked: &Blocked) -> Error {
        let (target, mention) = (&self.index[blocked.target], blocked.mention);
        let krate = &self.index.crates[target.krate];
        let what = match &krate.state {
            State::Unfit(why) => format!("{} cannot be bundled: {why}", krate.title()),
            _ => format!(
                "`{}` is a procedural macro of {}, and those cannot be bundled: they run inside \
                 the compiler",
                target.name, krate.package.name
            ),
        };
        let is_direct = target.kind == Kind::ProcMacro && self.index[mention.0].krate == SOLUTION;
        let remedy = if is_direct { "Write out what it generates there." } else { DO_WITHOUT };
        anyhow!("{what}\n{}", self.trace(mention, target.krate, remedy))
    }

    /// The way from the solution to a mention in a library, with advice.
    pub fn library(&self, mention: Mention) -> String {
        self.trace(mention, self.index[mention.0].krate, DO_WITHOUT)
    }

    fn trace(&self, mention: Mention, target: CrateId, remedy: &str) -> String {
        let index = self.index;
        let (libraries, own): (Vec<_>, Vec<_>) =
            self.reach.trail(mention).partition(|(id, _)| index[*id].krate != SOLUTION);
        let Some(&(_, token)) = own.first() else { return remedy.to_owned() };

        let entry = libraries.last().map_or(target, |(id, _)| index[*id].krate);
        let way = |from: CrateId, to: CrateId| index.dependencies(from).remove(&to);
        let through_entry =
            way(SOLUTION, entry).zip(way(entry, target)).map(|(a, b)| [a, b].concat());
        let chain = through_entry.or_else(|| way(SOLUTION, target)).unwrap_or_default();
        let titles: Vec<_> = chain.iter().map(|&krate| index.crates[krate].title()).collect();
        let mut advice = vec![remedy.to_owned()];
        let has = |part: &str| chain.iter().any(|&krate| index.crates[krate].name.contains(part));
        if has("rand") && (has("libc") || has("chacha")) {
            advice.push(SMALL_RNG.to_owned());
        }
        advice.extend(chain.iter().find_map(|&krate| self.judge_with(krate)));
        format!(
            "  {}\n  needs {}\n{}",
            self.project.line(&index.crates[SOLUTION], token),
            titles.join(" -> "),
            advice.join(" ")
        )
    }

    /// How to have a judge supply the crate, if one has it and the user can choose its version.
    fn judge_with(&self, krate: CrateId) -> Option<String> {
        let package = &self.index.crates[krate].package;
        let is_users_choice = |user: CrateId| self.index.crates[user].package.source.is_none();
        if !self.index.users(krate).any(is_users_choice) {
            return None;
        }
        let (judge, version) =
            Judge::all().iter().find_map(|judge| Some((judge, judge.version_of(package)?)))?;
        let name = &package.name;
        Some(match (judge.name() == self.judge.name(), judge.provides(package)) {
            (true, _) => format!("Or depend on {name} {version}, which this judge has."),
            (false, true) => format!("Only `--judge {}` has {name} installed.", judge.name()),
            (false, false) => {
                format!("Only `--judge {}` has {name} installed, as {version}.", judge.name())
            }
        })
    }
}

const DO_WITHOUT: &str = "Write that line without it.";
const SMALL_RNG: &str = "`SmallRng::seed_from_u64`, of rand's feature `small_rng`, needs no libc \
                         and is far smaller than `StdRng`.";
