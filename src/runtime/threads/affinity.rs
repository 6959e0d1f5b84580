//! The processors that a call's threads may run on, on Linux.
//!
//! A new thread inherits the affinity of its creator, which is right unless OpenMP has bound the
//! creator to one place. The process's own affinity is lost by then: libgomp binds the main thread
//! before any code of ours runs. But the runtime made its places from that affinity, so their union
//! gives it back, and never reaches beyond an MPI rank's share or the user's `OMP_PLACES`.

use std::ffi::{c_int, c_ulong};
use std::mem::transmute;

use crate::environment;

/// The most that Linux can be configured for. `sched_getaffinity` fails for a set that is smaller
/// than the kernel's, as `cpu_set_t` can be.
const MAX_PROCESSORS: usize = 8192;
const WORD_BITS: usize = c_ulong::BITS as usize;

#[derive(PartialEq)]
struct ProcessorSet([c_ulong; MAX_PROCESSORS / WORD_BITS]);

impl ProcessorSet {
    const EMPTY: Self = Self([0; MAX_PROCESSORS / WORD_BITS]);

    fn of_this_thread() -> Option<Self> {
        let mut set = Self::EMPTY;
        // SAFETY: the call is told the size of the set.
        let status =
            unsafe { libc::sched_getaffinity(0, size_of::<Self>(), set.0.as_mut_ptr().cast()) };
        (status == 0).then_some(set)
    }

    fn insert(&mut self, processor: usize) {
        if let Some(word) = self.0.get_mut(processor / WORD_BITS) {
            *word |= 1 << (processor % WORD_BITS);
        }
    }

    fn without(&self, other: &Self) -> Self {
        Self(std::array::from_fn(|k| self.0[k] & !other.0[k]))
    }
}

/// Where the calling thread may run, and where its helpers may.
pub struct Affinity {
    caller: ProcessorSet,
    team: ProcessorSet,
}

impl Affinity {
    /// `None` if the system does not tell.
    #[inline(never)]
    pub fn of_caller() -> Option<Self> {
        let caller = ProcessorSet::of_this_thread()?;
        let team = union_of_places(&caller).unwrap_or(ProcessorSet(caller.0));
        Some(Self { caller, team })
    }

    /// How many processors the team has.
    pub fn processors(&self) -> usize {
        self.team.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// Lets a new thread run on all of the team's processors. If that fails it stays where it is.
    ///
    /// # Safety
    /// `thread` must not have ended.
    pub unsafe fn apply(&self, thread: libc::pthread_t) {
        if self.team == self.caller {
            return;
        }
        // The first set moves it at once. It would otherwise queue behind the busy caller.
        for set in [&self.team.without(&self.caller), &self.team] {
            // SAFETY: the thread exists, and the call is told the size of the set.
            unsafe {
                libc::pthread_setaffinity_np(thread, size_of_val(set), set.0.as_ptr().cast())
            };
        }
    }
}

/// All of OpenMP's places, if `caller` is one of them. Any other affinity is the program's choice.
fn union_of_places(caller: &ProcessorSet) -> Option<ProcessorSet> {
    // Some runtimes start up when they are asked, so none is asked without cause.
    let bindings = [c"OMP_PROC_BIND", c"OMP_PLACES", c"GOMP_CPU_AFFINITY", c"KMP_AFFINITY"];
    bindings.iter().find_map(|name| environment::read(name, |_| Some(())))?;
    let (place_num_procs, place_proc_ids) = openmp_functions()?;

    let (mut union, mut is_bound) = (ProcessorSet::EMPTY, false);
    let mut ids = [0; 1024];
    for number in 0.. {
        // SAFETY: OpenMP allows any number, and gives 0 for one that is not a place's.
        let count = unsafe { place_num_procs(number) };
        if count <= 0 {
            break;
        }
        let ids = ids.get_mut(..count as usize)?;
        // SAFETY: `ids` has an entry for each processor of the place.
        unsafe { place_proc_ids(number, ids.as_mut_ptr()) };
        let mut place = ProcessorSet::EMPTY;
        for &id in &*ids {
            place.insert(id as usize);
            union.insert(id as usize);
        }
        is_bound |= place == *caller;
    }
    is_bound.then_some(union)
}

type PlaceNumProcs = unsafe extern "C" fn(c_int) -> c_int;
type PlaceProcIds = unsafe extern "C" fn(c_int, *mut c_int);

/// The address of that symbol, or null if the program has none. Unlike `dlsym`, a weak reference also
/// works in a static program; stable Rust can only write it in assembly.
macro_rules! weak_address {
    ($name:literal) => {{
        #[allow(unused_mut, unused_assignments)]
        let mut address: *const () = std::ptr::null();
        #[cfg(all(target_arch = "x86_64", target_pointer_width = "64"))]
        // SAFETY: reads the symbol's entry in the global offset table, which is null if undefined.
        unsafe {
            std::arch::asm!(
                concat!(".weak ", $name),
                concat!("mov {}, qword ptr [rip + ", $name, "@GOTPCREL]"),
                out(reg) address,
            );
        }
        #[cfg(all(target_arch = "aarch64", target_pointer_width = "64"))]
        // SAFETY: as above.
        unsafe {
            std::arch::asm!(
                concat!(".weak ", $name),
                concat!("adrp {0}, :got:", $name),
                concat!("ldr {0}, [{0}, :got_lo12:", $name, "]"),
                out(reg) address,
            );
        }
        address
    }};
}

/// These two are in the part of a static libgomp that every OpenMP program links, which
/// `omp_get_num_places` is not.
fn openmp_functions() -> Option<(PlaceNumProcs, PlaceProcIds)> {
    let count = weak_address!("omp_get_place_num_procs");
    let ids = weak_address!("omp_get_place_proc_ids");
    // SAFETY: each is null or a function of the type that OpenMP specifies.
    unsafe {
        transmute::<*const (), Option<PlaceNumProcs>>(count)
            .zip(transmute::<*const (), Option<PlaceProcIds>>(ids))
    }
}
