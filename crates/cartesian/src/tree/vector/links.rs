//! From spine masks to links, a batch of nodes at a time.
//!
//! # Safety
//! Every function here needs what [`advance_avx2`] does, and those that take the draft need a whole
//! batch of values left in it. Each link that is read or written is then to a node of the batch or
//! before it, whatever the order says, and so lies within the link arrays.

use std::arch::x86_64::*;
use std::mem::size_of;

use super::masks::{load, load_keys, pop_and_push, WINDOW};
use crate::base::{displaces, Order};
use crate::tree::draft::Draft;

/// The nodes that go through the passes together, one for each bit of a `u64`.
pub(super) const BATCH: usize = 64;
/// The nodes whose masks share a window, and whose links share a vector.
const GROUP: usize = 8;
/// Room for the widest keys of a batch and of the window before it.
const KEY_VECTORS: usize = (WINDOW + BATCH) * size_of::<u64>() / size_of::<__m256i>();
const F32_MANTISSA_BITS: i32 = 23;
const F32_EXPONENT_BIAS: usize = 127;

/// For each group, the spine before its first node and after each.
type Spines = [[u32; 1 + GROUP]; BATCH / GROUP];

/// Adds whole batches, in passes, so that no load waits for a store's address.
///
/// # Safety
/// The processor has the features, `T` is a primitive integer, the first `WINDOW` nodes are in place,
/// and `parent` and any `rs` are longer than the values.
#[target_feature(enable = "avx2,bmi1")]
pub(super) unsafe fn advance_avx2<T, O: Order<T>>(draft: &mut Draft<T, O>, flip: i64) {
    let mut keys = [_mm256_setzero_si256(); KEY_VECTORS];
    // The mask need only hold the lower end of the spine.
    let mut spine = 1 << (WINDOW - 1);
    while let Some(values) = draft.values.get(draft.next - 1 - WINDOW..draft.next - 1 + BATCH) {
        let spines = trace_spines::<T, O>(load_keys(values, flip, &mut keys), &mut spine);
        let mut lefts = [0; BATCH];
        let unfinished = link_within_masks(draft, &spines, &mut lefts);
        climb_beyond_masks(draft, unfinished, &mut lefts);
        link_back(draft, &lefts);
        draft.next += BATCH;
    }
}

/// Takes `spine` through a batch. For each group the window slides on, to end with the group's keys.
/// Needs `WINDOW + BATCH` keys.
#[inline(always)]
unsafe fn trace_spines<T, O: Order<T>>(keys: *const T, spine: &mut u32) -> Spines {
    let mut spines = Spines::default();
    for (group, spines) in spines.iter_mut().enumerate() {
        spines[0] = *spine >> GROUP;
        *spine = pop_and_push::<T, O>(keys.add(GROUP * (group + 1)), spines[0], &mut spines[1..]);
    }
    spines
}

/// A node's parent is the last node that stayed on the spine, and its left child the first that went.
/// Returns a bit for each node after which none stayed.
#[inline(always)]
unsafe fn link_within_masks<T, O>(
    draft: &mut Draft<T, O>,
    spines: &Spines,
    lefts: &mut [u32; BATCH],
) -> u64 {
    let next = draft.next;
    let parent = draft.parent.as_mut_ptr();
    let zero = _mm256_setzero_si256();
    let mut unfinished = 0;
    for (spines, at) in spines.iter().zip((0..BATCH).step_by(GROUP)) {
        let (before, after) = (load(spines), load(&spines[1..]));
        let stayed = _mm256_and_si256(after, before);
        let went = _mm256_xor_si256(stayed, before);
        let first = next + at + GROUP - WINDOW;
        let above = highest_node(_mm256_andnot_si256(_mm256_srli_epi32(stayed, 1), stayed), first);
        let below = highest_node(_mm256_and_si256(went, _mm256_sub_epi32(zero, went)), first);
        _mm256_storeu_si256(parent.add(next + at).cast(), above);
        _mm256_storeu_si256(lefts.as_mut_ptr().add(at).cast(), below);
        let is_empty = _mm256_castsi256_ps(_mm256_cmpeq_epi32(above, zero));
        unfinished |= (_mm256_movemask_ps(is_empty) as u64) << at;
    }
    unfinished
}

/// The node of each mask's highest bit, where bit 0 is node `first`, or 0 for an empty mask.
#[inline(always)]
unsafe fn highest_node(masks: __m256i, first: usize) -> __m256i {
    // A float's exponent is its highest bit. No two bits may touch, or it could round up.
    let floats = _mm256_castps_si256(_mm256_cvtepi32_ps(masks));
    let bias = _mm256_set1_epi32(first.wrapping_sub(F32_EXPONENT_BIAS) as i32);
    // The top bit is never set here, so the sign is 0 for an empty mask and otherwise 1.
    _mm256_sign_epi32(_mm256_add_epi32(_mm256_srli_epi32(floats, F32_MANTISSA_BITS), bias), masks)
}

/// A node that emptied the mask climbs on by parent links.
#[inline(always)]
unsafe fn climb_beyond_masks<T, O: Order<T>>(
    draft: &mut Draft<T, O>,
    mut unfinished: u64,
    lefts: &mut [u32; BATCH],
) {
    let parent = draft.parent.as_mut_ptr();
    let value = |node: usize| draft.values.get_unchecked(node - 1);
    let displaces =
        |node, earlier| earlier != 0 && displaces(&draft.order, value(node), value(earlier));
    while unfinished != 0 {
        // Such nodes in a row are a falling run, in which each goes on from where the last stopped.
        let first = unfinished.trailing_zeros() as usize;
        let run = first..first + (unfinished >> first).trailing_ones() as usize;
        unfinished &= unfinished.wrapping_add(1 << first);
        let mut above = *parent.add(lefts[first] as usize) as usize;
        for (node, left) in (draft.next + first..).zip(&mut lefts[run]) {
            let mut is_long_climb = false;
            while displaces(node, above) {
                // A rising run is climbed a group of links at a time.
                while is_long_climb
                    && above > GROUP
                    && is_rising_run(parent, above)
                    && displaces(node, above - GROUP)
                {
                    above -= GROUP;
                }
                *left = above as u32;
                above = *parent.add(above) as usize;
                is_long_climb = true;
            }
            *parent.add(node) = above as u32;
        }
    }
}

/// Whether each of the `GROUP` nodes up to `last` has the one before it as its parent. Needs a `last`
/// of at least `GROUP`.
#[inline(always)]
unsafe fn is_rising_run(parent: *const u32, last: usize) -> bool {
    let rising = _mm256_sub_epi32(_mm256_set1_epi32(last as i32), load(&[8, 7, 6, 5, 4, 3, 2, 1]));
    _mm256_movemask_epi8(_mm256_cmpeq_epi32(load(parent.add(last + 1 - GROUP)), rising)) == -1
}

/// Makes each node the right child of its parent, and the parent of its left child.
#[inline(always)]
unsafe fn link_back<T, O>(draft: &mut Draft<T, O>, lefts: &[u32; BATCH]) {
    let next = draft.next;
    if !draft.ls.is_empty() {
        draft.ls[next..next + BATCH].copy_from_slice(lefts);
        draft.rs[next..next + BATCH].fill(0);
        point_back(&draft.parent[next..next + BATCH], next, draft.rs);
    }
    point_back(lefts, next, draft.parent);
}

/// Sets `links[targets[i]]` to node `first + i`. Needs each target to lie within `links`.
#[inline(always)]
unsafe fn point_back(targets: &[u32], first: usize, links: &mut [u32]) {
    for (group, first) in targets.chunks_exact(GROUP).zip((first as u32..).step_by(GROUP)) {
        // Read in pairs, a group is loaded before any of it is stored to.
        let pairs = group.as_ptr().cast::<[u64; GROUP / 2]>().read_unaligned();
        for (pair, node) in pairs.iter().zip((first..).step_by(2)) {
            *links.get_unchecked_mut(*pair as u32 as usize) = node;
            *links.get_unchecked_mut((pair >> 32) as usize) = node + 1;
        }
    }
}
