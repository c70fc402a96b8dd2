//! A certificate, drawn as a tree and ready to save.

use yew::prelude::*;

use crate::math::BigUint;
use crate::math::arithmetic::Modulus;
use crate::math::certificate::{Certificate, Claim, Method};
use crate::ui::components::{Button, Scroller, Table, rich};
use crate::ui::export::download;
use crate::ui::proof::certificate_stem;
use crate::ui::text::listed;

/// The powers for a longer prime would not fit on its line.
const MOST_BITS_WRITTEN_OUT: u64 = 32;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub certificate: Certificate,
}

#[component]
pub fn CertificateTree(Props { certificate }: &Props) -> Html {
    let Certificate(claims) = certificate;
    let subject = &claims.first().expect("the first claim is the subject").n;
    let file_name = format!("{}.txt", certificate_stem(subject));
    let file = certificate.to_string();
    let save = Callback::from(move |()| download(&file_name, "text/plain", &file));
    html! {
        <>
            <Scroller name="Certificate">
                <ul class="tree">{branch(claims, subject, &mut Vec::new())}</ul>
            </Scroller>
            <div class="row">
                <Button label="Download certificate" on_press={save} />
            </div>
        </>
    }
}

/// A prime that several others rest on is proved only where it first appears.
fn branch<'a>(claims: &'a [Claim], prime: &'a BigUint, proved: &mut Vec<&'a BigUint>) -> Html {
    let Some(claim) = claims.iter().find(|claim| claim.n == *prime) else {
        return html!(<li>{rich("*{2} is prime")}</li>);
    };
    if proved.contains(&prime) {
        return html!(<li>{rich(&format!("*{{{prime}}} is proved above"))}</li>);
    }
    proved.push(prime);
    let branches: Html = claim.witnesses.iter().map(|(q, _)| branch(claims, q, proved)).collect();
    html! {
        <li>
            <span>{rich(&format!("*{{{prime}}}: {}", reason(claim)))}</span>
            <ul>{branches}</ul>
        </li>
    }
}

fn reason(Claim { method, n, witnesses }: &Claim) -> String {
    let n_minus_one = n - 1u8;
    let are = if witnesses.len() == 1 {
        "only prime factor is"
    } else {
        "prime factors are"
    };
    match method {
        Method::Lucas => {
            let (_, base) = witnesses.first().expect("2 divides n − 1");
            let primes: Vec<_> = witnesses.iter().map(|(q, _)| q.to_string()).collect();
            let factors = format!("for {n_minus_one}, the {are} {}", listed(&primes));
            if n.bits() > MOST_BITS_WRITTEN_OUT {
                return format!("{factors}. Use the base a = {base}");
            }
            let exponents = witnesses.iter().map(|(q, _)| &n_minus_one / q);
            let powers: Vec<_> = exponents.map(|exponent| power(*base, &exponent, n)).collect();
            format!(
                "{factors}. Mod {n}, {}, but {}",
                power(*base, &n_minus_one, n),
                listed(&powers)
            )
        }
        Method::Pocklington => {
            let with_base = |(q, base): &(BigUint, _)| format!("{q} (base a = {base})");
            let primes: Vec<_> = witnesses.iter().map(with_base).collect();
            format!("F is the part of {n_minus_one} whose {are} {}", listed(&primes))
        }
    }
}

/// "2^{3} ≡ 8".
fn power(base: u32, exponent: &BigUint, n: &BigUint) -> String {
    let modulus = Modulus::new(n).expect("a proved prime is odd");
    let value = modulus.power(&base.into(), exponent);
    format!("{base}^{{{exponent}}} ≡ {value}")
}

/// A row for each prime that is proved. Lucas's kind also shows the powers that a reader would check.
pub fn table(Certificate(claims): &Certificate) -> Table {
    if claims.iter().any(|claim| claim.method != Method::Lucas) {
        let mut table = Table::new(&["Prime n", "Proof"]);
        for claim in claims {
            table.push([format!("*{{{}}}", claim.n), reason(claim)]);
        }
        return table;
    }
    let mut table = Table::new(&["Prime n", "Prime factors of n − 1", "This is 1, mod n", "These are not"]);
    for Claim { n, witnesses, .. } in claims {
        let n_minus_one = n - 1u8;
        let (_, base) = witnesses.first().expect("2 divides n − 1");
        let primes: Vec<_> = witnesses.iter().map(|(q, _)| q.to_string()).collect();
        let power = |exponent: &BigUint| format!("{base}^{{{exponent}}}");
        let powers: Vec<_> = witnesses.iter().map(|(q, _)| power(&(&n_minus_one / q))).collect();
        table.push([
            format!("*{{{n}}}"),
            listed(&primes),
            power(&n_minus_one),
            listed(&powers),
        ]);
    }
    table
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::text::markup::plain;

    fn said(method: Method, n: u32, witnesses: &[(u32, u32)]) -> String {
        plain(&reason(&Claim {
            method,
            n: n.into(),
            witnesses: witnesses.iter().map(|&(q, base)| (q.into(), base)).collect(),
        }))
    }

    /// gp: `[Mod(5, 23)^e | e <- [22, 11, 2]]`
    #[test]
    fn a_line_shows_its_powers_and_one_factor_is_singular() {
        assert_eq!(
            said(Method::Lucas, 23, &[(2, 5), (11, 5)]),
            "for 22, the prime factors are 2 and 11. Mod 23, 5^22 ≡ 1, but 5^11 ≡ 22 and 5^2 ≡ 2"
        );
        assert!(said(Method::Lucas, 5, &[(2, 2)]).starts_with("for 4, the only prime factor is 2."));
        assert!(said(Method::Pocklington, 23, &[(11, 2)]).ends_with("only prime factor is 11 (base a = 2)"));
    }
}
