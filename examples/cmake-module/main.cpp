#include <QGuiApplication>
#include <QQmlApplicationEngine>

int main(int argc, char *argv[])
{
    QGuiApplication app(argc, argv);
    QQmlApplicationEngine engine;
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    engine.loadFromModule("Hello", "Main");
#else
    engine.load(QUrl("qrc:/qt/qml/Hello/Main.qml"));
#endif
    if (engine.rootObjects().isEmpty())
        return 1;
    return app.arguments().contains("--quit") ? 0 : app.exec();
}
