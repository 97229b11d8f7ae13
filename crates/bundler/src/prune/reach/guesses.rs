//! Paths that a macro's variables complete, such as `$crate::$module::$function`.

use super::Search;
use crate::index::{Hit, Kind, Mention, Path, Root, Site, UnitId, Usage};

/// One thing that such a path may mean.
pub struct Guess {
    hit: Hit,
    scope: UnitId,
    is_unchecked: bool,
    cause: Option<Mention>,
}

impl Search<'_> {
    pub(super) fn guess(&mut self, path: &Path, site: Site, is_unchecked: bool) {
        let index = self.index;
        // An arm is read in many scopes, but only a relative path means something else in each.
        let place = if path.root == Root::Scope {
            site.scope
        } else {
            index.roots[index[site.scope].krate]
        };
        let is_open = path.root == Root::Unknown || path.usage == Usage::Prefix;
        if is_open && self.guessed.insert((place, site.krate, path.last, is_unchecked)) {
            let (scope, cause) = (site.scope, self.current);
            let hits = index.guesses(site, path).into_iter();
            self.guesses.extend(hits.map(|hit| Guess { hit, scope, is_unchecked, cause }));
        }
    }

    /// Follows those whose name occurs. Any word among a macro's arguments is noted as a member's.
    pub(super) fn follow_guesses(&mut self) {
        let index = self.index;
        for guess in std::mem::take(&mut self.guesses) {
            let Guess { hit, scope, is_unchecked, cause } = &guess;
            let mut named =
                hit.via.iter().chain(&hit.target).filter(|&&id| index[id].kind != Kind::Module);
            let is_spelled = named.any(|&id| {
                matches!(index[id].kind, Kind::Stamp | Kind::Unread)
                    || self.found.members.contains_key(&index[id].name)
            });
            let is_wanted = |id: UnitId| {
                index[id].kind != Kind::ProcMacro
                    && (*is_unchecked || !self.verdicts.unused.contains(&id))
            };
            if !is_spelled {
                self.guesses.push(guess);
            } else if hit.target.is_none_or(is_wanted) {
                self.current = *cause;
                self.follow(hit, *scope, *is_unchecked, false);
            }
        }
    }
}
