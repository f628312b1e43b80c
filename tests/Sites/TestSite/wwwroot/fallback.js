document.getElementById('by-fallback').style.order = 9;
