//! `cart new --listen`, with a stand-in for Competitive Companion.

use std::fs;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::{SocketAddr, TcpStream};
use std::process::{Child, ChildStderr, Stdio};
use std::time::Duration;

use runner::{Project, Workspace, MB};
use serde_json::{json, Value};

use crate::support::Place;

struct Listener {
    cart: Child,
    stderr: BufReader<ChildStderr>,
    address: SocketAddr,
}

impl Listener {
    fn start(place: &Place, name: Option<&str>) -> Self {
        let mut cart = place.command(tests::cart_path());
        cart.args(["new", "--listen", "--port", "0"]).args(name);
        let mut cart = cart.stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap();
        let (mut stderr, mut line) = (BufReader::new(cart.stderr.take().unwrap()), String::new());
        stderr.read_line(&mut line).unwrap();
        let address: SocketAddr =
            line.split(' ').nth(2).unwrap().trim_end_matches('.').parse().unwrap();
        assert!(address.ip().is_loopback());
        Self { cart, stderr, address }
    }

    /// The status code of the response to `request`.
    fn send(&self, request: &str) -> String {
        let mut stream = TcpStream::connect(self.address).unwrap();
        stream.write_all(request.as_bytes()).unwrap();
        let mut start = [0; 12];
        stream.read_exact(&mut start).unwrap();
        String::from_utf8_lossy(&start[9..]).into()
    }

    fn post(&self, origin: &str, body: &Value) -> String {
        let body = body.to_string();
        self.send(&format!(
            "POST / HTTP/1.1\r\nOrigin: {origin}\r\nContent-Length: {}\r\n\r\n{body}",
            body.len()
        ))
    }

    /// Sends a contest of problems, each with a title and a link, and waits for the end.
    fn contest(place: &Place, problems: &[(&str, &str)]) {
        let mut listener = Self::start(place, None);
        for (title, url) in problems {
            let mut problem = problem(title, problems.len());
            problem["url"] = (*url).into();
            assert_eq!(listener.post("moz-extension://id", &problem), "200");
        }
        assert_eq!(listener.finish(), (Some(0), String::new()));
    }

    fn post_problem(&self, name: &str, batch_size: usize) {
        assert_eq!(self.post("moz-extension://id", &problem(name, batch_size)), "200");
    }

    fn finish(&mut self) -> (Option<i32>, String) {
        let stderr = std::io::read_to_string(&mut self.stderr).unwrap();
        (self.cart.wait().unwrap().code(), stderr)
    }
}

impl Drop for Listener {
    fn drop(&mut self) {
        let _ = (self.cart.kill(), self.cart.wait());
    }
}

fn problem(name: &str, batch_size: usize) -> Value {
    json!({
        "name": name, "group": "Some Judge - Round 1", "url": "its \"link\"", "timeLimit": 2500,
        "memoryLimit": 64, "tests": [{ "input": "2\n4 3\n", "output": "3\n" }], "testType": "single",
        "batch": { "id": "x", "size": batch_size },
    })
}

#[test]
fn a_hostile_title_stays_text() {
    let place = Place::checkout("hostile");
    let title = "../../A \"\"\"'''\n[bad]\\\x1b{id}";
    let mut listener = Listener::start(&place, None);
    listener.post_problem(title, 1);
    assert_eq!(listener.finish().0, Some(0));

    let made = Workspace::find(&place.dir).unwrap().problem("a-bad-id").unwrap();
    let texts = [made.title, made.judge, made.url].map(Option::unwrap);
    assert_eq!(texts, [title, "Some Judge", "its \"link\""]);
    assert_eq!(
        (made.time_limit, made.memory_limit),
        (Some(Duration::from_millis(2500)), Some(64 * MB))
    );
    place.unhurried(&["test", "a-bad-id"]).is(0, &["64 MB\n", "1 of 1"]);
}

#[test]
fn a_bad_request_is_refused_and_the_next_is_heard() {
    let place = Place::checkout("refusing");
    let mut listener = Listener::start(&place, Some("named"));
    assert_eq!(listener.send("GET / HTTP/1.1\r\n\r\n"), "400");
    assert_eq!(listener.send("POST / HTTP/1.1\r\nContent-Length: 9000000\r\n\r\n"), "400");
    assert_eq!(listener.post("chrome-extension://id", &json!({ "name": "x" })), "400");
    assert_eq!(listener.post("http://localhost", &problem("From a page", 1)), "400");
    listener.post_problem("Title", 1);
    let (code, stderr) = listener.finish();
    assert_eq!(code, Some(0));
    for cause in ["not a POST", "larger than 8 MB", "missing field `tests`", "from a web page"] {
        assert!(stderr.contains(cause), "{stderr}");
    }
    assert_eq!(place.read("problems/named/samples/1.out"), "3\n");
    assert_eq!(fs::read_dir(place.dir.join("problems")).unwrap().count(), 1);
}

#[test]
fn different_problems_get_different_ids_and_the_same_one_no_second() {
    let problems = [
        ("A. Два массива", "contest/1/A"),
        ("A. Три кучки", "contest/2/A"),
        ("Maximize the Largest Component of a Grid (Easy Version)", "easy"),
        ("Maximize the Largest Component of a Grid (Hard Version)", "hard"),
        ("Sum", "contest/1/B"),
        ("Sum", "contest/2/B"),
        ("序列", "show.php?pid=1003&cid=26"),
        ("排列", "show.php?pid=1004&cid=26"),
        ("甲", "one/page"),
        ("乙", "one/page"),
    ];
    let long = "maximize-the-largest-component-o";
    let ids =
        format!("a a-2 {long} {long}-2 page page-2 problem-1003-26 problem-1004-26 sum sum-2");
    for place in [Place::checkout("namesakes"), Place::package("")] {
        Listener::contest(&place, &problems);
        Listener::contest(&place, &[problems[5], problems[1], problems[0]]);
        let tasks = Project::find(&place.dir).unwrap().tasks().unwrap();
        let made = tasks.into_iter().map(|task| task.problem.id).filter(|id| id != "mine");
        assert_eq!(made.collect::<Vec<_>>().join(" "), ids);
    }
}

#[test]
fn a_package_keeps_what_arrives_in_its_manifest() {
    let place = Place::package("[dependencies] # none, and no line end");
    let before = place.read("Cargo.toml");
    let title = "\"\"\"'''\n[bad]\\ Title";
    let mut problem = problem(title, 1);
    problem["input"] = json!({ "type": "file", "fileName": "gates.in" });
    problem["output"] = json!({ "type": "file", "fileName": "gates.out" });
    let mut listener = Listener::start(&place, Some("a"));
    assert_eq!(listener.post("moz-extension://id", &problem), "200");
    let (code, stderr) = listener.finish();
    assert!(code == Some(0) && stderr.contains("reads `gates.in`"), "{stderr}");
    assert!(stderr.contains("writes `gates.out`"), "{stderr}");

    assert!(place.read("Cargo.toml").starts_with(&before));
    let made = Project::find(&place.dir).unwrap().task("a").unwrap().problem;
    assert_eq!(made.title.unwrap(), title);
    place.cart(&["list"]).is(0, &["Title  Some Judge  its \"link\""]);
    place.cart(&["test", "a"]).is(0, &["a  2.5 s, 64 MB\n", "1 of 1"]);
}

#[test]
fn a_contest_arrives_whole_despite_a_clash() {
    let place = Place::checkout("contest");
    place.write("problems/a-sum/main.rs", "my work");
    let mut listener = Listener::start(&place, None);
    ["A. Sum", "2 Trees", "笛卡尔树", "Test"]
        .iter()
        .for_each(|title| listener.post_problem(title, 4));
    let (code, stderr) = listener.finish();
    assert_eq!(code, Some(0), "{stderr}");
    assert_eq!(place.read("problems/a-sum/main.rs"), "my work");
    place.cart(&["list"]).is(0, &["a-sum-2 ", "problem-2-trees ", " link ", "problem-test "]);
}
