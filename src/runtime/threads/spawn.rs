//! Starts and joins a thread. On Unix this goes around `std::thread`, which aborts when the heap
//! is full and leaves thread-local destructors in the caller.

const STACK_BYTES: usize = 512 << 10;

/// What a thread runs.
pub trait Work: Sync + 'static {
    fn work(&self);
}

#[cfg(unix)]
pub struct Thread(libc::pthread_t);

#[cfg(unix)]
impl Thread {
    /// `None` if the system has no thread to give.
    ///
    /// # Safety
    /// `work` must stay where it is until the thread is joined.
    pub unsafe fn start<W: Work>(work: &W) -> Option<Self> {
        use std::mem::zeroed;
        use std::ptr::{from_ref, null_mut};

        extern "C" fn main<W: Work>(work: *mut libc::c_void) -> *mut libc::c_void {
            // SAFETY: `start` passed a `W` that outlives this thread.
            unsafe { &*work.cast::<W>() }.work();
            null_mut()
        }

        // SAFETY: plain C structures, each initialised by its own call before it is used.
        unsafe {
            let (mut attributes, mut thread) = (zeroed(), zeroed());
            if libc::pthread_attr_init(&mut attributes) != 0 {
                return None;
            }
            libc::pthread_attr_setstacksize(&mut attributes, STACK_BYTES);
            // The thread inherits a full mask, so the program's signals go to the program's threads.
            let (mut all, mut mask) = (zeroed(), zeroed());
            libc::sigfillset(&mut all);
            libc::pthread_sigmask(libc::SIG_SETMASK, &all, &mut mask);
            let work = from_ref(work).cast_mut().cast();
            let status = libc::pthread_create(&mut thread, &attributes, main::<W>, work);
            libc::pthread_sigmask(libc::SIG_SETMASK, &mask, null_mut());
            libc::pthread_attr_destroy(&mut attributes);
            (status == 0).then_some(Self(thread))
        }
    }

    pub fn join(self) {
        // SAFETY: the thread is joinable, and `self` is consumed.
        unsafe { libc::pthread_join(self.0, std::ptr::null_mut()) };
    }
}

#[cfg(not(unix))]
pub struct Thread(std::thread::JoinHandle<()>);

#[cfg(not(unix))]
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
