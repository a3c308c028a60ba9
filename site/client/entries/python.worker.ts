// Fetched as text and run inside the sandbox, where nothing can be imported.
import { servePython } from "../playground/python-worker.ts";

self.onmessage = ({ ports: [port] }) => port && servePython(port);
