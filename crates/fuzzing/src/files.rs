//! Usage files in every format, and line files.

use std::fmt::Debug;

use charging::Timestamp;
use gateways::files::lines::{self, LineRow};
use gateways::files::usage::{self, UsageRow};
use gateways::files::{FileError, MOST_ID_CHARS, Options, Reader, Rejects};

use crate::{Target, engine};

pub const USAGE: Target = Target { name: "usage", check: usage_file, seeds: usage_seeds };
pub const LINES: Target = Target { name: "lines", check: line_file, seeds: line_seeds };

fn usage_seeds() -> Vec<Vec<u8>> {
    saved_in_every_way(&[
        "id,line,start,kind,direction,peer,quantity,country,price\n\
         c1,+436761234567,2026-12-01T10:15:00+01:00,call,out,+4915123456789,61,AT,\n\
         c2,+436761234567,2026-12-01T10:20:00Z,call,out,0900123456,61,AT,3.64\n\
         m1,+436761234567,2026-12-01T10:25:00Z,mms,in,06641234567,30000,US,\n",
        "Dezember\r\nKennung;Rufnummer;Beginn;Art;Menge;Netz;Ende;Gesendet\r\n# Grüße\r\n\
         \"d;1\";0676/1234567;2.12.2026 08:00;Daten;52.428.800;222-01;2.12.2026 09:00;7\r\n",
        r#"{"id":1,"line":"06761234567","start":"2026-12-02 08:00","kind":"sms","peer":"144","quantity":5}"#,
        "\"\",\"06761234567\",\"06641234567\",\"out\",\"\"\"A\"\" <1>\",\"a\",\"b\",\"Dial\",\"\",\"\",\
         \"2026-10-25 02:30:00\",\"\",70,61,\"ANSWERED\",\"\",\"1792891790.7\"\n",
        "\"Al \"B\" C\",436761234567,12125551234,,,2026-12-01 10:15:00,,71,61,NORMAL_CLEARING,u,,,,\n",
    ])
}

fn line_seeds() -> Vec<Vec<u8>> {
    saved_in_every_way(&[
        "number,tariff,name,email,credit,package,period_start,puk,password\n\
         0676 1234567,prepaid-base,Anna,a@example.org,-10.10,plus,2026-12-01,01234567,=secret\n",
        "Rufnummer;Tarif;Sprache;Firma;Firmenadresse;UID-Nummer;Aktiviert;Registriert\r\n\
         6761234567;Business Small VPN;Deutsch;Größl KG;\"Ring 1\r\nWien\";ATU 1;1.7.2024;ja\r\n",
    ])
}

fn saved_in_every_way(files: &[&str]) -> Vec<Vec<u8>> {
    let utf16 = files[0].encode_utf16().flat_map(u16::to_le_bytes).collect();
    let latin = files[1].chars().filter_map(|letter| u8::try_from(letter).ok()).collect();
    files.iter().map(|&file| file.into()).chain([utf16, latin]).collect()
}

fn usage_file(file: &[u8]) -> bool {
    let options = Options::default();
    let (rows, rejects) = accepted(usage::read(file, &options));
    assert_eq!(accepted(usage::read(&rejects[..], &options)).0, rows);
    let sides = || rows.iter().flat_map(|row| [row].into_iter().chain(row.otherwise.as_deref()));
    sides().for_each(is_sound);
    engine::rate(sides().map(|row| &row.record));
    !rows.is_empty()
}

fn line_file(file: &[u8]) -> bool {
    let options = Options::default();
    let (rows, rejects) = accepted(lines::read(file, &options));
    assert_eq!(accepted(lines::read(&rejects[..], &options)).0, rows);
    for LineRow { opening, name, email, company, vat_id, puk, password, .. } in &rows {
        for text in [name, email, company, vat_id, puk, password].into_iter().flatten() {
            assert!(!text.is_empty() && !text.contains(char::is_control), "{text:?}");
        }
        engine::open(opening);
    }
    !rows.is_empty()
}

/// The good rows, and a file of rejects that holds them, as if their lines were unknown.
fn accepted<T: Debug>(reader: Result<impl Reader<T>, FileError>) -> (Vec<T>, Vec<u8>) {
    let (mut rows, mut file, mut last_line) = (Vec::new(), Vec::new(), 0);
    let Ok(reader) = reader else { return (rows, file) };
    let mut rejects = Rejects::new(&mut file, reader.layout()).expect("memory takes it");
    for row in reader.flatten() {
        assert!(last_line < row.line_number, "{row:?}");
        last_line = row.line_number;
        if let Ok(parsed) = row.parsed {
            rejects.write(&row.raw, "no such line").expect("the row has its file's layout");
            rows.push(parsed);
        }
    }
    (rows, file)
}

pub fn is_sound(UsageRow { id, record, .. }: &UsageRow) {
    assert!((1..=MOST_ID_CHARS + "-in".len()).contains(&id.chars().count()), "{id:?}");
    assert!(!id.contains(char::is_control), "{id:?}");
    assert_eq!(record.clone().checked().as_ref(), Ok(record));
    engine::is_stored_whole(record);
    // The database counts whole seconds, and a record that comes again must equal the stored one.
    assert_eq!(Timestamp::from_timestamp(record.start.timestamp(), 0), Some(record.start));
}
