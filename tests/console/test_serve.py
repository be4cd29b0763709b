import httpx

from tests.support.cli import Running, run_cli


def test_serve_shows_review_says_it_is_not_listening_and_ends_cleanly(tmp_path):
    with Running("serve", "--port", 0, "--data-dir", tmp_path, "--json") as serve:
        client = httpx.Client(base_url=serve.wait_for(state="serving")["url"], trust_env=False, timeout=60)
        assert "Not listening" in client.get("/").text
        assert client.get("/review").status_code == 200
        assert client.get("/api/board").status_code == 404
        assert (serve.stop(), serve.stderr) == (0, "")


def test_serve_will_not_face_the_network_with_no_users(tmp_path):
    result = run_cli("serve", "--host", "0.0.0.0", "--port", 0, "--data-dir", tmp_path)
    assert (result.status, result.stderr.count("\n")) == (2, 1)
    assert "radio-monitor users add" in result.stderr
