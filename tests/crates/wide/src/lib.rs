//! Hundreds of fields and variants, under the default recursion limit.

use iter_derive::{Aggregate, AnyOf, Traverse, TraverseMut};

include!(concat!(env!("OUT_DIR"), "/types.rs"));

#[test]
fn every_field_and_variant_is_reached_in_order() {
    let expected =
        || (0..300_u16).flat_map(|n| vec![n; if n % 2 == 0 { n as usize % 40 + 1 } else { 1 }]);
    assert!(fields().iter().copied().eq(expected()));
    assert!(fields().iter_mut().rev().map(|n| *n).eq(expected().rev()));
    assert!(variants().into_iter().flatten().eq(expected()));
    assert!(widest().into_iter().eq(0..1024));
}

#[test]
fn a_pass_over_a_hundred_types() {
    let mut all = all();
    AnyMut::walk(&mut all).bottom_up(|any| {
        if let AnyMut::V99(last) = any {
            last.1.push(T0(7, Vec::new()));
        }
    });
    assert!(matches!(Any::walk(&all).nth(100), Some(Any::V0(T0(7, _)))));
}
