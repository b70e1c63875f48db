use std::cell::RefCell;
use std::rc::Rc;
use std::sync::{Arc, Mutex, RwLock};

use iter_derive::{Aggregate, Traverse};

#[derive(Aggregate)]
struct Folder(u64, Vec<Arc<RwLock<Folder>>>);

#[derive(Aggregate)]
#[iterate(cloned)]
struct Job(u64, Option<Arc<Mutex<Job>>>);

#[derive(Traverse)]
struct Widget {
    inside: Vec<Rc<RefCell<Widget>>>,
    clicks: Mutex<u32>,
}

fn main() {}
