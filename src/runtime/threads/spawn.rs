//! Starts and joins a thread. On Unix this goes around `std::thread`, which aborts when the heap
//! is full and leaves thread-local destructors in the caller.

pub use system::Thread;

/// The stack that a thread has for its own frames. Without optimisation, one frame of inlined vector
/// code can take megabytes.
const STACK_BYTES: usize = if cfg!(unoptimized) { 16 << 20 } else { 512 << 10 };

/// What a thread runs.
pub trait Work: Sync + 'static {
    fn work(&self);
}

#[cfg(all(unix, not(miri)))]
mod system {
    use std::mem::zeroed;
    use std::ptr::{from_ref, null_mut};

    #[cfg(target_os = "linux")]
    use super::super::{affinity::Affinity, glibc};
    use super::{STACK_BYTES, Work};

    pub struct Thread(libc::pthread_t);

    impl Thread {
        /// `None` if the system has no thread to give.
        ///
        /// # Safety
        /// `work` must stay where it is until the thread is joined, and not end before this returns.
        pub unsafe fn start<W: Work>(work: &W) -> Option<Self> {
            extern "C" fn main<W: Work>(work: *mut libc::c_void) -> *mut libc::c_void {
                // SAFETY: `start` passed a `W` that outlives this thread.
                unsafe { &*work.cast::<W>() }.work();
                null_mut()
            }

            let stack_bytes = STACK_BYTES;
            #[cfg(target_os = "linux")]
            let stack_bytes = stack_bytes + glibc::thread_local_bytes();

            // SAFETY: plain C structures, each initialised by its own call before it is used.
            unsafe {
                let (mut attributes, mut thread) = (zeroed(), zeroed());
                if libc::pthread_attr_init(&mut attributes) != 0 {
                    return None;
                }
                libc::pthread_attr_setstacksize(&mut attributes, stack_bytes);
                // It inherits a full mask, so the program's signals go to the program's threads.
                let (mut all, mut mask) = (zeroed(), zeroed());
                libc::sigfillset(&mut all);
                libc::pthread_sigmask(libc::SIG_SETMASK, &all, &mut mask);
                let work = from_ref(work).cast_mut().cast();
                let status = libc::pthread_create(&mut thread, &attributes, main::<W>, work);
                libc::pthread_sigmask(libc::SIG_SETMASK, &mask, null_mut());
                libc::pthread_attr_destroy(&mut attributes);
                if status != 0 {
                    return None;
                }
                #[cfg(target_os = "linux")]
                if let Some(affinity) = Affinity::of_caller() {
                    affinity.apply(thread);
                }
                Some(Self(thread))
            }
        }

        pub fn join(self) {
            // SAFETY: the thread is joinable, and `self` is consumed.
            unsafe { libc::pthread_join(self.0, null_mut()) };
        }
    }
}

#[cfg(any(not(unix), miri))]
mod system {
    use super::{STACK_BYTES, Work};

    pub struct Thread(std::thread::JoinHandle<()>);

    impl Thread {
        /// `None` if the system has no thread to give.
        ///
        /// # Safety
        /// `work` must stay where it is until the thread is joined.
        pub unsafe fn start<W: Work>(work: &W) -> Option<Self> {
            // SAFETY: the caller's promise stands in for the lifetime.
            let work: &'static W = unsafe { &*std::ptr::from_ref(work) };
            let builder = std::thread::Builder::new().stack_size(STACK_BYTES);
            builder.spawn(|| work.work()).ok().map(Self)
        }

        pub fn join(self) {
            // Tasks catch their own panics.
            let _ = self.0.join();
        }
    }
}
