//! A thread on which any recursion by depth overflows.

use std::panic::resume_unwind;

pub fn on_a_small_stack<T: Send + 'static>(test: impl FnOnce() -> T + Send + 'static) -> T {
    let thread = std::thread::Builder::new().stack_size(256 * 1024).spawn(test);
    thread.expect("a thread can be spawned").join().unwrap_or_else(|panic| resume_unwind(panic))
}
