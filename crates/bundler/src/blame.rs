//! Explains a refusal from the user's side: which line of theirs leads to it, and what they can do.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::iter::successors;

use anyhow::{anyhow, Error};

use crate::index::{Index, Kind, Mention, UnitId};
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

    /// The largest things that the solution names in libraries, each with the line that first does.
    /// What several of them need counts for the first.
    pub fn largest(&self) -> String {
        const MOST: usize = 6;
        const LEAST_BYTES: usize = 1000;
        let (index, mut sizes) = (self.index, BTreeMap::<_, usize>::new());
        for &id in &self.reach.kept {
            if let Some(named) = self.named_for(id) {
                *sizes.entry(named).or_default() += index.bare_size(id);
            }
        }
        let mut sizes = Vec::from_iter(sizes.into_iter().filter(|named| named.1 >= LEAST_BYTES));
        sizes.sort_by_key(|&(_, bytes)| Reverse(bytes));
        let Some(&((largest, _), _)) = sizes.first() else { return String::new() };
        let mut text =
            "The largest parts that the solution uses, each with what it brings:\n".to_owned();
        for &((id, token), bytes) in sizes.iter().take(MOST) {
            let (krate, name) = (&index.crates[index[id].krate].name, &index[id].name);
            let line = self.project.line(&index.crates[SOLUTION], token);
            text += &format!("  {krate}::{name}, about {} bytes, at {line}\n", bytes / 100 * 100);
        }
        let chain = index.dependencies(SOLUTION).remove(&index[largest].krate).unwrap_or_default();
        text + &String::from_iter(self.advice(&chain).into_iter().map(|advice| advice + "\n"))
    }

    /// The item of a library that a unit is kept for, and the solution's token that names it.
    fn named_for(&self, id: UnitId) -> Option<(UnitId, usize)> {
        let (index, Reach { kept, causes, .. }) = (self.index, self.reach);
        // A method counts for its type, wherever its name was first called.
        let next = |&id: &UnitId| {
            let headers = index.ancestors(id).flat_map(|outer| &index[outer].headers);
            let mut needs = headers.flat_map(|header| header.needs.iter().flatten().copied());
            let owner = needs.find(|need| index[*need].kind == Kind::Type && kept.contains(need));
            owner.or_else(|| Some(causes.get(&id)?.0))
        };
        let way = successors(Some(id), next).take(kept.len());
        let named = way.take_while(|&id| index[id].krate != SOLUTION).last()?;
        let &(user, token) = causes.get(&named)?;
        (index[user].krate == SOLUTION).then_some((named, token))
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
        let advice = [vec![remedy.to_owned()], self.advice(&chain)].concat();
        format!(
            "  {}\n  needs {}\n{}",
            self.project.line(&index.crates[SOLUTION], token),
            titles.join(" -> "),
            advice.join(" ")
        )
    }

    /// What is known about doing without a chain of crates.
    fn advice(&self, chain: &[CrateId]) -> Vec<String> {
        let is_in_bundle = |part: &str| {
            let crates = self.reach.kept.iter().map(|&id| self.index[id].krate);
            crates.chain(chain.iter().copied()).any(|id| self.index.crates[id].name.contains(part))
        };
        let has_rand = chain.iter().any(|&id| self.index.crates[id].name.contains("rand"));
        let has_std_rng = has_rand && (is_in_bundle("libc") || is_in_bundle("chacha"));
        let other_judge = chain.iter().find_map(|&krate| self.judge_with(krate));
        has_std_rng.then(|| SMALL_RNG.to_owned()).into_iter().chain(other_judge).collect()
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
