"""git's own HTTP server on loopback, which keeps count, and misbehaves on request."""

import os
import subprocess
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

_ALONE = {"PATH": os.environ["PATH"], "GIT_CONFIG_NOSYSTEM": "1"}


class GitServer(ThreadingHTTPServer):
    """A repository in `silent` never answers. One that does not exist asks for a password."""

    def __init__(self, root):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url, self.root = f"http://127.0.0.1:{self.server_port}", root
        self.requests, self.sent, self.silent = [], 0, set()
        self.is_stalling = threading.Event()

    def commit(self, repository, files):
        """Make a repository with these files, and give its commit."""
        stream = b"commit refs/heads/main\ncommitter a <a@example.org> 0 +0000\ndata 0\n"
        for path, data in files.items():
            stream += b"M 100755 inline %s\ndata %d\n%s\n" % (path.encode(), len(data), data)

        def git(*words, given=None):
            command = ["git", f"--git-dir={self.root / repository}", *words]
            return subprocess.check_output(command, input=given, env=_ALONE)

        (self.root / repository).mkdir(parents=True)
        git("init", "--bare", "--template=", "--initial-branch=main")
        git("config", "uploadpack.allowFilter", "true")
        git("fast-import", "--quiet", given=stream)
        return git("rev-parse", "main").decode().strip()


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        path, _, query = self.path.partition("?")
        repository = "/".join(path.split("/")[1:3])
        self.server.requests.append(repository)
        if repository in self.server.silent:
            self.server.is_stalling.set()
            self.rfile.read(1)  # Until the client hangs up.
            return
        if not (self.server.root / repository).exists():
            self.send_response(401)
            self.send_header("WWW-Authenticate", "Basic")
            self.end_headers()
            return
        request = {
            "GIT_PROJECT_ROOT": str(self.server.root),
            "GIT_HTTP_EXPORT_ALL": "1",
            "GIT_PROTOCOL": self.headers.get("Git-Protocol", ""),
            "HTTP_CONTENT_ENCODING": self.headers.get("Content-Encoding", ""),
            "CONTENT_TYPE": self.headers.get("Content-Type", ""),
            "REQUEST_METHOD": self.command,
            "PATH_INFO": path,
            "QUERY_STRING": query,
        }
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        answer = subprocess.run(
            ["git", "http-backend"], input=body, env=_ALONE | request, capture_output=True
        ).stdout
        self.server.sent += len(answer)
        self.wfile.write(b"HTTP/1.0 200 OK\r\n" + answer)

    do_POST = do_GET

    def log_message(self, *_):
        pass
