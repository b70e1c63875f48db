use iter_derive::Aggregate;

struct Book {
    pages: u32,
    weight: f32,
}

#[derive(Aggregate)]
#[iterate(filter = |book| book.paegs > 1)]
#[iterate(name = "a", filter = |book| book.pages)]
#[iterate(name = "b", sort_by_key = |book| book.weight)]
#[iterate(name = "c", filter = str::is_empty)]
#[iterate(name = "d", edges = |book| book.pages)]
struct Library(Vec<Book>);

fn main() {
    let mut library = Library(Vec::new());
    let _ = (library.iter().count(), library.a_mut().count(), library.into_b().count());
}
