use iter_derive::Aggregate;

#[derive(Aggregate)]
#[iterate(modes(mut))]
enum OneOrMany<T> {
    Nothing,
    One(T),
    Many(Vec<T>),
}
