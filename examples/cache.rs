//! A cache in order of use: a list that links both ways inside a `Vec`.

use std::collections::HashMap;

use iter_derive::Aggregate;

struct Page {
    path: &'static str,
    hits: u32,
    newer: Option<usize>,
    older: Option<usize>,
}

#[derive(Aggregate)]
#[iterate(root = self.newest, next = |page| page.older, last = self.oldest, prev = |page| page.newer)]
#[iterate(values)]
#[iterate(name = "hits", values, select = .hits, yields = u32)]
struct Cache {
    #[iterate]
    pages: Vec<Page>,
    by_path: HashMap<&'static str, usize>,
    newest: Option<usize>,
    oldest: Option<usize>,
}

const CAPACITY: usize = 3;

impl Cache {
    fn visit(&mut self, path: &'static str) {
        let fresh = Page { path, hits: 0, newer: None, older: None };
        let id = match (self.by_path.get(path), self.oldest) {
            (Some(&id), _) => {
                self.unlink(id);
                id
            }
            (None, Some(id)) if self.pages.len() == CAPACITY => {
                self.unlink(id);
                self.by_path.remove(std::mem::replace(&mut self.pages[id], fresh).path);
                id
            }
            (None, _) => {
                self.pages.push(fresh);
                self.pages.len() - 1
            }
        };
        self.by_path.insert(path, id);
        self.pages[id].hits += 1;
        self.pages[id].older = self.newest;
        match self.newest.replace(id) {
            Some(second) => self.pages[second].newer = Some(id),
            None => self.oldest = Some(id),
        }
    }

    fn unlink(&mut self, id: usize) {
        let (newer, older) = (self.pages[id].newer.take(), self.pages[id].older.take());
        *newer.map_or(&mut self.newest, |id| &mut self.pages[id].older) = older;
        *older.map_or(&mut self.oldest, |id| &mut self.pages[id].newer) = newer;
    }
}

fn main() {
    let mut cache =
        Cache { pages: Vec::new(), by_path: HashMap::new(), newest: None, oldest: None };
    for path in ["/", "/news", "/", "/shop", "/", "/help"] {
        cache.visit(path);
    }
    for page in &cache {
        println!("{}: {}", page.path, page.hits);
    }
    if let Some(page) = cache.iter().next_back() {
        println!("Next to go: {}", page.path);
    }
    cache.hits_mut().for_each(|hits| *hits /= 2);
    println!("Hits after ageing: {:?}", cache.into_hits().collect::<Vec<_>>());
}
