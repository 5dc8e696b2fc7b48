// Types each figure into GeoGebra, saves it, and reopens it for each move. Run by Rhino, from dragging.py.
var [job, answer] = arguments.map((path) => java.nio.file.Paths.get(path));
var app = new Packages.geogebra.main.Application(
  new Packages.geogebra.CommandLineArguments([]), new Packages.javax.swing.JFrame(), false);
var api = app.getGgbApi(), kernel = app.getKernel();
api.setErrorDialogsActive(false);
kernel.setNotifyViewsActive(false);

function state() {
  var xml = api.getXML();
  return '<geogebra format="4.0">' + xml.substring(xml.indexOf("<kernel>"));
}

var figures = JSON.parse(java.nio.file.Files.readString(job));
var states = figures.map((figure) => {
  kernel.clearConstruction();
  figure.lines.forEach((line) => kernel.getAlgebraProcessor().processAlgebraCommandNoExceptionsOrErrors(line, false));
  var saved = state();
  return [saved].concat(figure.moves.map((move) => {
    app.getXMLio().processXMLString(saved, true, false);
    for (var name in move) {
      if (move[name].length) api.setCoords(name, move[name][0], move[name][1]);
      else api.setValue(name, move[name]);
    }
    return state();
  }));
});
java.nio.file.Files.writeString(answer, JSON.stringify(states));
java.lang.System.exit(0);
