#include <QGuiApplication>
#include <QQmlApplicationEngine>

int main(int argc, char *argv[])
{
    QGuiApplication app(argc, argv);
    QQmlApplicationEngine engine(QUrl("qrc:/qt/qml/Shop/Main.qml"));
    return engine.rootObjects().isEmpty();
}
