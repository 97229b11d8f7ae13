fn main() {
    let folder = std::env::var("OUT_DIR").unwrap();
    std::fs::write(format!("{folder}/made.rs"), "pub const MADE: u8 = 41;").unwrap();
    println!("cargo:rustc-check-cfg=cfg(probed)");
    println!("cargo:rustc-cfg=probed");
}
