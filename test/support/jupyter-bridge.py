"""Drives a kernel through jupyter_client for the tests: one JSON command per line in, one JSON answer per line out."""
import json
import sys

from jupyter_client.manager import start_new_kernel

SECONDS = 100
manager, client = start_new_kernel(kernel_name="kcsp-tslab", startup_timeout=SECONDS)


def next_for(receive, request_id):
    while True:
        message = receive(timeout=SECONDS)
        if message["parent_header"].get("msg_id") == request_id:
            return message


def outcome(request_id, receive_reply, interrupt_on=None):
    """The reply, and all that was broadcast about the request. Interrupts once a broadcast holds the given text."""
    broadcast = []
    while not broadcast or broadcast[-1].get("execution_state") != "idle":
        message = next_for(client.get_iopub_msg, request_id)
        broadcast.append({"type": message["msg_type"], **message["content"]})
        if interrupt_on and message["msg_type"] != "execute_input" and interrupt_on in json.dumps(message["content"]):
            manager.interrupt_kernel()
            interrupt_on = None
    reply = next_for(receive_reply, request_id)
    return {"reply": {"type": reply["msg_type"], **reply["content"]}, "broadcast": broadcast}


def perform(command):
    channel = client.control_channel if command.get("control") else client.shell_channel
    receive = client.get_control_msg if command.get("control") else client.get_shell_msg
    requests = [client.session.msg(kind, content) for kind, content in command["requests"]]
    for request in requests:
        channel.send(request)
    outcomes = [outcome(request["header"]["msg_id"], receive, command.get("interruptOn")) for request in requests]
    if command.get("awaitExit"):
        outcomes[0]["exitCode"] = manager.provisioner.process.wait(SECONDS)
    return outcomes


try:
    for line in sys.stdin:
        print(json.dumps(perform(json.loads(line))), flush=True)
finally:
    client.stop_channels()
    manager.shutdown_kernel(now=True)
    del client
