//! What the name of a field says of it.

use super::Field;

const WAYS_BACK: [&str; 3] = ["prev", "previous", "parent"];

impl Field {
    pub fn is_named(&self, names: &[&str]) -> bool {
        names.contains(&&*self.name())
    }

    /// The words in its name, as in `left_child` or `leftChild`.
    pub fn has_word(&self, word: &str) -> bool {
        let mut spaced = String::new();
        for letter in self.name().chars() {
            spaced.extend(letter.is_uppercase().then_some('_'));
            spaced.extend(letter.to_lowercase());
        }
        spaced.split('_').any(|part| part == word)
    }

    /// Whether its name starts with `left_` or `right_`, whichever `side` is.
    pub fn starts_with_side(&self, side: &str) -> bool {
        self.name().strip_prefix(side).is_some_and(|rest| rest.starts_with('_'))
    }

    /// Whether its name says plainly that it leads on to further nodes.
    pub fn has_plain_name(&self) -> bool {
        self.is_named(&["left", "right", "next", "children"])
            || self.starts_with_side("left")
            || self.starts_with_side("right")
    }

    /// Whether its name says that it is the opposite of the link `other`.
    pub fn is_named_opposite(&self, other: &Self) -> bool {
        self.is_named(&["prev", "previous"]) && other.is_named(&["next"])
            || self.is_named(&["parent"]) && other.is_named(&["children", "left", "right"])
    }

    pub fn sounds_like_way_back(&self) -> bool {
        WAYS_BACK.iter().any(|word| self.has_word(word))
    }

    /// Whether its name says that a field beside it is the start of one sequence.
    pub fn is_named_rest(&self) -> bool {
        self.is_named(&["rest", "tail", "others", "more", "later", "remaining"])
    }
}
