//! What stands under every figure: its data as a table, and downloads.

use std::rc::Rc;

use yew::prelude::*;

use crate::ui::components::{Button, Checkbox, DataTable, Table};
use crate::ui::export::{Highlighting, Picture, Poster, download_csv, download_png, download_svg, file_stem, to_csv};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub title: String,
    pub table: Rc<Table>,
    pub picture: Picture,
    /// Saves the CSV, if that holds more than the table.
    #[prop_or_default]
    pub on_csv: Option<Callback<()>>,
}

#[component]
pub fn FigureTools(
    Props {
        title,
        table,
        picture,
        on_csv,
    }: &Props,
) -> Html {
    let was_opened = use_state(|| false);
    let open = was_opened.setter();
    let is_highlighted = use_state(|| true);
    let set_highlighted = is_highlighted.setter();
    let on_toggle = move |is_on| set_highlighted.set(is_on);

    let highlighting = Highlighting::when(*is_highlighted);
    let save_picture = |download: fn(&Poster)| {
        let draw = picture.draw.clone();
        Callback::from(move |()| download(&draw.emit(highlighting)))
    };
    let save_svg = save_picture(download_svg);
    let save_png = save_picture(download_png);
    let save_csv = on_csv.clone().unwrap_or_else(|| {
        let table = table.clone();
        let stem = file_stem(title);
        Callback::from(move |()| download_csv(&stem, &to_csv(&table)))
    });
    let name = |format: &str| format!("Download {title} as {format}");
    html! {
        <div class="chart-tools">
            <details ontoggle={move |_| open.set(true)}>
                <summary>{"Data"}</summary>
                if *was_opened {
                    <DataTable {table} name={title.clone()} />
                }
            </details>
            <div class="downloads">
                if picture.has_highlighting {
                    <Checkbox label="Highlight in download" checked={*is_highlighted} {on_toggle} />
                }
                <Button class="quiet" label="SVG" name={name("SVG")} on_press={save_svg} />
                <Button class="quiet" label="PNG" name={name("PNG")} on_press={save_png} />
                <Button class="quiet" label="CSV" name={name("CSV")} on_press={save_csv} />
            </div>
        </div>
    }
}
