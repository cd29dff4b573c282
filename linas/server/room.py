"""Finds this computer's address on the room's network, from its own adapters. Nothing is sent."""

from ipaddress import IPv4Address

import ifaddr

from linas.errors import LinasError

# Containers, virtual machines and tunnels, which no phone in the room can reach.
_VIRTUAL_NAMES = ("br-", "docker", "veth", "virbr", "vbox", "vmnet", "tun", "tap", "utun", "wg", "zt", "ppp")
_VIRTUAL_WORDS = ("virtual", "vpn", "vmware", "tailscale", "wireguard", "tunnel")


def own_addresses() -> list[str]:
    """The likeliest first."""
    found: list[tuple[bool, bool, int, str]] = []
    for adapter in ifaddr.get_adapters():
        name = adapter.nice_name.lower()
        is_virtual = name.startswith(_VIRTUAL_NAMES) or any(word in name for word in _VIRTUAL_WORDS)
        for address in (IPv4Address(one.ip) for one in adapter.ips if isinstance(one.ip, str)):
            if not (address.is_loopback or address.is_link_local or address.is_unspecified):
                found.append((is_virtual, not address.is_private, len(found), str(address)))
    return [address for *_, address in sorted(found)]


def room_address() -> str:
    for address in own_addresses():
        return address
    raise LinasError("this computer is on no network; join the room's, or give its address: --room ADDRESS")
