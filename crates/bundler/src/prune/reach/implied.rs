//! The units that no path names: impls, their members, derives and stamps.

use super::Search;
use crate::index::{Header, Kind, UnitId};
use crate::project::SOLUTION;
use crate::prune::roots::is_linked;

impl Search<'_> {
    /// Whether all that the impl needs is kept, and if so, whether the compiler saw no use for it.
    fn applies(&self, header: &Header) -> Option<bool> {
        let is_met = |group: &Vec<UnitId>| group.iter().any(|id| self.found.kept.contains(id));
        let is_unused =
            |id: &UnitId| self.found.kept.contains(id) && self.verdicts.unused.contains(id);
        header.needs.iter().all(is_met).then(|| header.needs.iter().flatten().any(is_unused))
    }

    /// Keeps the units that no path names.
    pub(super) fn keep_if_implied(&mut self, id: UnitId) {
        let (index, unit) = (self.index, &self.index[id]);
        let Some(parent) = unit.parent.filter(|_| !self.withheld.contains(&id)) else { return };
        let has_parent = self.found.kept.contains(&parent);
        if self.found.unchecked.contains(&id) && unit.kind != Kind::ArmMethod {
            return;
        }
        // Every impl involves a type or a trait of its own crate.
        if !has_parent && !self.found.kept.contains(&index.roots[unit.krate]) {
            return;
        }
        let inner_impls = index.inner_impls.get(&id).into_iter().flatten();
        let headers = unit.headers.iter().chain(&index[parent].headers).chain(inner_impls.clone());
        let needs = headers.flat_map(|header| header.needs.iter().flatten()).copied();
        let cause = [parent].into_iter().chain(needs).rfind(|id| self.found.kept.contains(id));
        // In the solution, the line that names a type says more than one that calls some `new`.
        let is_for_its_name = unit.kind == Kind::Member && !index.implements_a_trait(id);
        let call = self
            .first_calls
            .get(&unit.name)
            .filter(|call| is_for_its_name && index[call.0].krate != SOLUTION);
        self.current = call.copied().or(cause.map(|id| (id, index[id].anchor)));
        if inner_impls.into_iter().any(|header| self.applies(header).is_some()) {
            self.keep(id, true);
        }
        let is_unchecked = match unit.kind {
            Kind::ArmMethod if has_parent => return self.keep_arm_method(id, parent),
            Kind::Value => is_linked(index, id).then_some(false),
            Kind::Derive => has_parent.then_some(false),
            Kind::Impl if unit.headers[0].trait_name.is_some() => self.applies(&unit.headers[0]),
            Kind::Stamp if has_parent && index.opaque_stamps.contains(&id) => Some(false),
            Kind::Stamp => unit.headers.iter().filter_map(|header| self.applies(header)).min(),
            Kind::Member | Kind::Fixture => self.member_is_needed(id, parent),
            _ => None,
        };
        if let Some(is_unchecked) = is_unchecked {
            self.keep(id, is_unchecked);
        }
    }

    /// The lints cannot speak for all the expansions of an arm, so its methods go by name alone.
    fn keep_arm_method(&mut self, id: UnitId, arm: UnitId) {
        let (unit, header) = (&self.index[id], &self.index[id].headers[0]);
        let needed = match header.trait_name {
            None => self.found.members.get(&unit.name).copied(),
            Some(_) => self.is_declared(id, header),
        };
        let Some(is_unchecked) = needed else { return };
        for (scope, is_arm_unchecked) in self.visited[&arm].clone() {
            self.keep_in(id, scope, is_unchecked || is_arm_unchecked);
        }
    }

    /// The members of an impl's trait that have this member's name.
    pub(super) fn declarations(&self, id: UnitId, header: &Header) -> Vec<UnitId> {
        let index = self.index;
        let members = header.traits.iter().flat_map(|&id| &index[id].children).copied();
        members
            .filter(|&other| {
                index[other].kind == Kind::Member && index[other].name == index[id].name
            })
            .collect()
    }

    /// An impl has exactly those members that its trait still has: none falls back on a default.
    /// `None` if the member can go; else whether it is unchecked.
    fn is_declared(&self, id: UnitId, header: &Header) -> Option<bool> {
        let declarations = self.declarations(id, header);
        (declarations.is_empty() || declarations.iter().any(|id| self.found.kept.contains(id)))
            .then(|| declarations.iter().any(|id| self.found.unchecked.contains(id)))
    }

    /// `None` if the member can go; else whether it is unchecked.
    fn member_is_needed(&self, id: UnitId, parent: UnitId) -> Option<bool> {
        let (index, unit) = (self.index, &self.index[id]);
        let is_called = match self.found.members.get(&unit.name) {
            _ if unit.kind == Kind::Fixture => Some(false),
            Some(false) if self.verdicts.unused.contains(&id) => None,
            called => called.copied(),
        };
        let Some(header) = index[parent].headers.first() else {
            let is_implemented = self.implemented.contains(unit.name.as_str()).then_some(false);
            return is_called.or(is_implemented).filter(|_| self.found.kept.contains(&parent));
        };
        let is_unchecked = self.applies(header).filter(|_| !self.withheld.contains(&parent))?;
        if header.trait_name.is_none() {
            return is_called;
        }
        self.is_declared(id, header)
            .map(|is_declared_unchecked| is_unchecked || is_declared_unchecked)
    }
}
