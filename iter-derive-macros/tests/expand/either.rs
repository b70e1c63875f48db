#[derive(Iterator)]
pub enum Choice<L, R> {
    Left(L),
    Right(R),
    Neither,
}
