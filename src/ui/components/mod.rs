//! Parts that several pages share.

mod blocks;
mod controls;
mod field;
mod field_spec;
mod field_state;
mod file;
mod inline_chain;
mod long_number;
mod menu;
mod modal;
mod table;

pub use blocks::*;
pub use controls::*;
pub use field::FieldBox;
pub use field_spec::Spec;
pub use field_state::{Field, use_field};
pub use file::file_button;
pub use inline_chain::{inline_chain, kind_class};
pub use long_number::{Copyable, LongNumber};
pub use menu::Menu;
pub use modal::Modal;
pub use table::{Cell, Table};
