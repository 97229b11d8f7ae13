//! Receives problems from the Competitive Companion browser extension.

use std::io::{Read, Write};
use std::net::{Ipv4Addr, SocketAddr, TcpListener, TcpStream};
use std::time::{Duration, Instant};

use anyhow::{bail, ensure, Context, Result};

use crate::process::MB;
use crate::scaffold::Statement;

const HEAD_LIMIT: usize = 16 << 10;
const BODY_LIMIT: usize = 8 * MB as usize;
/// For a whole request, so that a connection that dawdles holds up no other for long.
const PATIENCE: Duration = Duration::from_secs(10);

/// A problem as it arrived.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Delivery {
    /// The problem.
    pub statement: Statement,
    /// The file that the judge wants read, if not standard input.
    pub input_file: Option<String>,
    /// The file that the judge wants written, if not standard output.
    pub output_file: Option<String>,
}

impl Delivery {
    fn parse(body: &[u8]) -> serde_json::Result<Self> {
        let statement = serde_json::from_slice(body)?;
        let whole: serde_json::Value = serde_json::from_slice(body)?;
        let file = |stream: &str, standard: &str| {
            let stream = &whole[stream];
            let name = stream["fileName"].as_str().or(stream["pattern"].as_str())?;
            (stream["type"] != standard).then(|| name.to_owned())
        };
        Ok(Self {
            statement,
            input_file: file("input", "stdin"),
            output_file: file("output", "stdout"),
        })
    }
}

/// A listener on the loopback address, for one request at a time.
#[derive(Debug)]
pub struct Companion(TcpListener);

impl Companion {
    /// Listens on `port` of 127.0.0.1. Port 0 takes any free one.
    pub fn listen(port: u16) -> Result<Self> {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port));
        listener.map(Self).with_context(|| format!("cannot listen on port {port}"))
    }

    /// Where it listens.
    pub fn address(&self) -> Result<SocketAddr> {
        Ok(self.0.local_addr()?)
    }

    /// Waits for a problem. Any other request is refused, and `refused` is told why.
    pub fn receive(&self, refused: impl FnMut(anyhow::Error)) -> Result<Statement> {
        Ok(self.receive_delivery(refused)?.statement)
    }

    /// [`receive`](Self::receive), with the files that the problem names.
    pub fn receive_delivery(&self, mut refused: impl FnMut(anyhow::Error)) -> Result<Delivery> {
        loop {
            let (mut stream, _) = self.0.accept()?;
            let delivery = read_delivery(&mut stream);
            let status = if delivery.is_ok() { "200 OK" } else { "400 Bad Request" };
            let response =
                format!("HTTP/1.1 {status}\r\nContent-Length: 0\r\nConnection: close\r\n\r\n");
            // The sender need not wait for it.
            let _ = stream.write_all(response.as_bytes());
            match delivery {
                Ok(delivery) => return Ok(delivery),
                Err(error) => refused(error),
            }
        }
    }
}

fn read_delivery(stream: &mut TcpStream) -> Result<Delivery> {
    let deadline = Instant::now() + PATIENCE;
    let mut bytes = Vec::new();
    let mut read_more = |bytes: &mut Vec<u8>| {
        let mut chunk = [0; 8192];
        let left = deadline.checked_duration_since(Instant::now()).context("it took too long")?;
        stream.set_read_timeout(Some(left))?;
        let count = stream.read(&mut chunk).context("it took too long, or broke off")?;
        ensure!(count > 0, "it was cut short");
        bytes.extend(&chunk[..count]);
        Ok(())
    };
    let body = loop {
        read_more(&mut bytes)?;
        if let Some(body) = body_range(&bytes)? {
            break body;
        }
        ensure!(bytes.len() <= HEAD_LIMIT, "its headers are too long");
    };
    while bytes.len() < body.end {
        read_more(&mut bytes)?;
    }
    Delivery::parse(&bytes[body]).context("it is not a problem")
}

/// Where the body lies, once `bytes` holds all the headers and they are acceptable.
fn body_range(bytes: &[u8]) -> Result<Option<std::ops::Range<usize>>> {
    let mut headers = [httparse::EMPTY_HEADER; 64];
    let mut request = httparse::Request::new(&mut headers);
    let httparse::Status::Complete(start) = request.parse(bytes).context("it is not HTTP")? else {
        return Ok(None);
    };
    let header = |name: &str| {
        let found = request.headers.iter().find(|header| header.name.eq_ignore_ascii_case(name));
        found.map(|header| String::from_utf8_lossy(header.value).to_lowercase())
    };
    ensure!(request.method == Some("POST"), "it is not a POST");
    // Any open web page can post to this port too, but its browser then says so.
    if let Some(origin) = header("origin").filter(|origin| !origin.contains("-extension://")) {
        bail!("it comes from a web page ({origin}), not from an extension");
    }
    let length = header("content-length").and_then(|length| length.parse::<usize>().ok());
    let length = length.context("it has no Content-Length")?;
    ensure!(length <= BODY_LIMIT, "it is larger than {} MB", BODY_LIMIT as u64 / MB);
    Ok(Some(start..start + length))
}
