//! A collection wrapper: forward, reversed and filtered, in three modes.
//!
//! Read the generated code with `cargo expand --example library`.

use iter_derive::Aggregate;

struct Book {
    title: &'static str,
    on_loan: bool,
}

#[derive(Aggregate)]
#[iterate(name = "newest", order = "reverse")]
#[iterate(name = "available", filter = |book| !book.on_loan)]
struct Library {
    name: &'static str,
    books: Vec<Book>,
}

fn titles<'a>(books: impl Iterator<Item = &'a Book>) -> String {
    books.map(|book| book.title).collect::<Vec<_>>().join(", ")
}

fn main() {
    let books = [("Emma", false), ("Dracula", true), ("Ulysses", false)];
    let books = books.map(|(title, on_loan)| Book { title, on_loan }).into();
    let mut library = Library { name: "Town library", books };

    println!("{}: {}", library.name, titles(library.iter()));
    println!("Newest first: {}", titles(library.newest()));
    println!("On the shelf: {}", titles(library.available()));

    if let Some(book) = library.available_mut().next_back() {
        book.on_loan = true;
        println!("Lent out: {}", book.title);
    }
    for book in library {
        println!("{} is {}", book.title, if book.on_loan { "on loan" } else { "in" });
    }
}
