// Stands after the barrier, so it runs once the links there have loaded.
document.dispatchEvent(new Event('atomic:barrier'));
