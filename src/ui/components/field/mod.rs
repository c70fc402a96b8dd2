//! A number or list that lives in the link and is edited in a field.

mod binding;
mod refusal;
mod spec;
mod state;
mod text_area;
mod view;

pub use binding::bind;
pub use spec::Spec;
pub use state::{Field, use_field};
pub use view::FieldBox;
