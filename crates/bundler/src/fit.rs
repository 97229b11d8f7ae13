//! Tries one plan after another until the file fits its judge.

use anyhow::{anyhow, Result};

use crate::attempt::attempt;
use crate::flatten::Cuts;
use crate::project::Project;
use crate::size::{Plan, TooLarge};
use crate::{Bundle, Judge, Options};

pub fn fit(project: &Project, judge: &Judge, options: &Options) -> Result<Bundle> {
    let mut misses: Vec<(Cuts, TooLarge)> = Vec::new();
    let mut may_be_portable = true;
    // What the last plan with vector paths came to.
    let mut with_vectors = 0;
    for plan in Plan::all(judge, options) {
        let loses_vectors = plan.cuts.is_portable && !options.portable;
        let known = misses.iter().find(|(cuts, _)| *cuts == plan.cuts);
        if loses_vectors && !may_be_portable {
            continue;
        }
        if known.is_none_or(|(_, miss)| miss.least(&plan) <= judge.max_bytes) {
            match attempt(project, judge, options, plan).map_err(|error| error.downcast()) {
                Ok(mut bundle) => {
                    let note = format!(
                        "the vector paths are left out, as with `--portable`: with them it is \
                         {with_vectors} bytes as sent, over the limit of {}",
                        judge.max_bytes
                    );
                    bundle.notes.splice(..0, loses_vectors.then_some(note));
                    return Ok(bundle);
                }
                Err(Ok(miss @ TooLarge { is_hopeless: true, .. })) => return Err(anyhow!(miss)),
                Err(Ok(miss)) => misses.push((plan.cuts, miss)),
                // A library need not have a scalar twin.
                Err(Err(_)) if loses_vectors => may_be_portable = false,
                Err(Err(error)) => return Err(error),
            }
        }
        if let Some((_, miss)) =
            misses.iter().rfind(|(cuts, _)| *cuts == plan.cuts && !loses_vectors)
        {
            may_be_portable &= miss.has_vector_paths;
            with_vectors = miss.least(&plan);
        }
    }
    Err(anyhow!(misses.pop().expect("the first plan was tried").1))
}
