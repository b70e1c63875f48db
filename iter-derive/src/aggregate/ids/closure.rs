//! Calls the closures that give ids: the links, `root`, `last` and `index`.

#[cfg(feature = "alloc")]
use alloc::collections::VecDeque;

use crate::aggregate::closure::Call;

/// One of those closures, as the derive implements it. The parameters are those of
/// [`Closure`](crate::aggregate::closure::Closure), and `Borrow` is always `()`.
pub trait Edges<Borrow, Tag, Args> {
    type Arg: ?Sized;
    type Id;
    /// For a link, the id of the node that it is given. For the other closures it is `()`.
    type From;
    /// The type and the view, for the panic message.
    const VIEW: &'static str;

    /// Passes each id to `sink`. A caller that would rather have them backwards sets `backwards`. If the
    /// closure's result allows that, they come backwards and `backwards` is cleared.
    fn edges(
        from: &Self::From,
        arg: &Self::Arg,
        args: &mut Args,
        backwards: &mut bool,
        sink: impl FnMut(&Self::Id),
    );
}

/// [`Edges`] together with its `args`, as a walk calls it.
pub trait Ids<Arg: ?Sized, Id, From = Id> {
    const VIEW: &'static str;
    /// As [`Links::MOST`](crate::aggregate::tree::link::Links::MOST), where it is a single link.
    const MOST: usize = 1;

    /// As [`Edges::edges`].
    fn pass(&mut self, from: &From, arg: &Arg, backwards: &mut bool, sink: impl FnMut(&Id));

    #[inline]
    fn each(&mut self, from: &From, arg: &Arg, sink: impl FnMut(&Id)) {
        self.pass(from, arg, &mut false, sink);
    }

    #[inline]
    fn one(&mut self, from: &From, arg: &Arg) -> Option<Id>
    where
        Id: Clone,
    {
        let mut only = None;
        self.each(from, arg, |id| only = Some(id.clone()));
        only
    }
}

impl<Owner, Tag, Args, Arg: ?Sized, Id, From> Ids<Arg, Id, From> for Call<Owner, Tag, Args, ()>
where
    Owner: Edges<(), Tag, Args, Arg = Arg, Id = Id, From = From> + ?Sized,
{
    const VIEW: &'static str = Owner::VIEW;

    #[inline]
    fn pass(&mut self, from: &From, arg: &Arg, backwards: &mut bool, sink: impl FnMut(&Id)) {
        Owner::edges(from, arg, &mut self.args, backwards, sink);
    }
}

/// The left link of a list, which leads nowhere.
#[derive(Clone)]
pub struct NoIds;

impl<Arg: ?Sized, Id> Ids<Arg, Id> for NoIds {
    const VIEW: &'static str = "";
    const MOST: usize = 0;

    #[inline]
    fn pass(&mut self, _: &Id, _: &Arg, _: &mut bool, _: impl FnMut(&Id)) {}
}

/// Where a walk starts. One id needs no allocation.
#[derive(Clone)]
pub struct Starts<Id> {
    first: Option<Id>,
    #[cfg(feature = "alloc")]
    others: VecDeque<Id>,
    /// The id of the node after which a list ends.
    pub(super) end: Option<Id>,
    /// The length of the collection, if that is known. A longer path has a cycle in it.
    pub(super) most_nodes: usize,
}

impl<Id> Starts<Id> {
    #[inline]
    pub fn at(first: Option<Id>) -> Self {
        Self {
            first,
            #[cfg(feature = "alloc")]
            others: VecDeque::new(),
            end: None,
            most_nodes: usize::MAX,
        }
    }

    /// Notes that the collection has no more nodes than this.
    #[inline]
    pub fn among(self, most_nodes: usize) -> Self {
        Self { most_nodes: self.most_nodes.min(most_nodes), ..self }
    }

    /// Adds what `last` gives, unless the list is empty or there are several lists.
    #[inline]
    pub fn until<Owner: ?Sized, C: Ids<Owner, Id, ()>>(self, owner: &Owner, last: C) -> Self
    where
        Id: Clone,
    {
        let end = (self.size_hint().0 == 1).then(|| Self::of(owner, last).next_back()).flatten();
        Self { end, ..self }
    }

    /// Those that `root` or `last` gives.
    #[inline]
    pub fn of<Owner: ?Sized, C: Ids<Owner, Id, ()>>(owner: &Owner, mut root: C) -> Self
    where
        Id: Clone,
    {
        let mut starts = Self::at(None);
        root.each(&(), owner, |id| match starts.first {
            None => starts.first = Some(id.clone()),
            #[cfg(feature = "alloc")]
            Some(_) => starts.others.push_back(id.clone()),
            #[cfg(not(feature = "alloc"))]
            Some(_) => panic!("`{}`: several roots need the cargo feature `alloc`", C::VIEW),
        });
        starts
    }
}

impl<Id> Iterator for Starts<Id> {
    type Item = Id;

    #[inline]
    fn next(&mut self) -> Option<Id> {
        let next = self.first.take();
        #[cfg(feature = "alloc")]
        let next = next.or_else(|| self.others.pop_front());
        next
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let len = usize::from(self.first.is_some());
        #[cfg(feature = "alloc")]
        let len = len + self.others.len();
        (len, Some(len))
    }
}

impl<Id> DoubleEndedIterator for Starts<Id> {
    #[inline]
    fn next_back(&mut self) -> Option<Id> {
        #[cfg(feature = "alloc")]
        if let Some(last) = self.others.pop_back() {
            return Some(last);
        }
        self.first.take()
    }
}
