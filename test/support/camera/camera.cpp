// camera JOBS.json: runs each job's QML file in an engine of its own, on a simulated clock, and saves its picture.
// A job is { file, out, importPaths, milliseconds, stretch, clicks }. Its log stands between the lines @@START and @@END.
// `clicks` is a list of points, or the number of points to choose, each of which is printed after @@CLICK.
// The picture after the first click is saved as `out` with a 1 at its end, and so on.
#include <QApplication>
#include <QAnimationDriver>
#include <QElapsedTimer>
#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QMouseEvent>
#include <QQmlComponent>
#include <QQmlEngine>
#include <QQmlIncubator>
#include <QQuickItem>
#include <QQuickWindow>
#include <QThread>
#include <QVariantAnimation>
#include <memory>
#include <sys/time.h>

constexpr int STEP = 50;
constexpr int AFTER_CLICK = 700;
constexpr int LONGEST_WAIT = 20000;
constexpr int LONGEST_CPU_SECONDS = 40;

struct Clock : QAnimationDriver {
    qint64 now = 0;
    qint64 elapsed() const override { return now; }
    void step() { now += STEP; advance(); }
};

// Frames are drawn only when one is grabbed, so that a busy machine draws the same ones as an idle one.
struct NoFrames : QObject {
    bool eventFilter(QObject *object, QEvent *event) override {
        return event->type() == QEvent::UpdateRequest && qobject_cast<QQuickWindow *>(object);
    }
};

static bool isLoading(QQuickItem *item) {
    // Each of these has the status 2 while it is at work.
    for (const char *type : {"QQuickImageBase", "QQuickLoader", "QQuickShape"})
        if (item->inherits(type) && item->property("status").toInt() == 2) return true;
    const auto children = item->childItems();
    return std::any_of(children.begin(), children.end(), isLoading);
}

template <typename Condition> static void waitUntil(Condition isMet) {
    QElapsedTimer waited;
    waited.start();
    for (;;) {
        QCoreApplication::processEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        if (isMet() || waited.elapsed() > LONGEST_WAIT) return;
        QThread::msleep(2);
    }
}

static void findClickable(QQuickItem *item, QList<QPoint> &points) {
    if (!item->isVisible() || !item->isEnabled()) return;
    const QPoint middle = item->mapToScene(QPointF(item->width(), item->height()) / 2).toPoint();
    const bool takesClicks = item->inherits("QQuickAbstractButton") || item->inherits("QQuickMouseArea")
        || item->inherits("QQuickComboBox") || item->inherits("QQuickTextInput");
    if (takesClicks && QRect(QPoint(), item->window()->size()).contains(middle)) points.append(middle);
    for (auto *child : item->childItems()) findClickable(child, points);
}

static void click(QQuickWindow *window, QPoint at, qint64 time) {
    for (const auto type : {QEvent::MouseButtonPress, QEvent::MouseButtonRelease}) {
        const auto held = type == QEvent::MouseButtonPress ? Qt::LeftButton : Qt::NoButton;
        QMouseEvent event(type, at, at, window->mapToGlobal(at), Qt::LeftButton, held, Qt::NoModifier);
        event.setTimestamp(time);
        QCoreApplication::sendEvent(window, &event);
    }
}

static void take(const QJsonObject &job, Clock &clock) {
    QQmlEngine engine;
    QQmlIncubationController incubation;
    engine.setIncubationController(&incubation);
    for (const auto path : job["importPaths"].toArray()) engine.addImportPath(path.toString());
    QQmlComponent component(&engine, QUrl::fromLocalFile(job["file"].toString()));
    std::unique_ptr<QQuickWindow> frame;
    const std::unique_ptr<QObject> root(component.isReady() ? component.create() : nullptr);
    auto *window = qobject_cast<QQuickWindow *>(root.get());
    if (auto *item = qobject_cast<QQuickItem *>(root.get())) {
        frame.reset(window = new QQuickWindow);
        window->setColor(QColor(200, 208, 216));
        item->setParentItem(window->contentItem());
        const bool isImplicit = item->size() == QSizeF(item->implicitWidth(), item->implicitHeight());
        if (item->size().isEmpty() || (isImplicit && job["stretch"].toBool())) item->setSize(QSizeF(640, 480));
        window->resize(qBound(64, int(item->width()), 1280), qBound(64, int(item->height()), 960));
    }
    if (!window) {
        qWarning().noquote() << (root ? "There is nothing to show." : component.errorString());
        fputs("@@END\n", stderr);
        return;
    }

    // Away from the pointer, which would hover.
    window->setPosition(0, 0);
    // As a window manager would.
    window->resize(window->size().expandedTo(window->minimumSize()));
    window->show();
    waitUntil([&] { return window->isExposed(); });
    const auto settle = [&] {
        waitUntil([&] {
            incubation.incubateFor(STEP);
            return incubation.incubatingObjectCount() == 0 && !isLoading(window->contentItem());
        });
    };
    const auto runAndSave = [&](int milliseconds, const QString &out) {
        for (int time = 0; time < milliseconds; time += STEP) {
            settle();
            if (time < 2 * STEP || time % 500 == 0) window->grabWindow();
            clock.step();
        }
        settle();
        window->grabWindow();
        settle();
        window->grabWindow().convertToFormat(QImage::Format_RGB32).save(out, "PPM");
    };
    runAndSave(job["milliseconds"].toInt(), job["out"].toString());

    const auto given = job["clicks"].toArray();
    const int count = job["clicks"].toInt(given.size());
    for (int step = 0; step < count; step++) {
        QList<QPoint> points;
        if (given.isEmpty()) findClickable(window->contentItem(), points);
        else points.append(QPoint(given[step].toArray()[0].toInt(), given[step].toArray()[1].toInt()));
        if (points.isEmpty()) break;
        const QPoint at = points[step * points.size() / count];
        fprintf(stderr, "@@CLICK %d %d\n", at.x(), at.y());
        click(window, at, clock.now);
        runAndSave(AFTER_CLICK, job["out"].toString() + QString::number(step + 1));
    }
    fputs("@@END\n", stderr);
}

int main(int argc, char **argv) {
    QApplication app(argc, argv);
    app.setOrganizationName("camera");
    app.setOrganizationDomain("camera.example");
    app.setQuitOnLastWindowClosed(false);
    app.setCursorFlashTime(0);
    QFont font("DejaVu Sans");
    font.setPixelSize(13);
    app.setFont(font);
    NoFrames noFrames;
    app.installEventFilter(&noFrames);
    Clock clock;
    clock.install();
    // While only timers run, Qt would leave the clock and wait for them in real time.
    QVariantAnimation endless;
    endless.setStartValue(0);
    endless.setEndValue(1);
    endless.setLoopCount(-1);
    endless.start();

    QFile jobs(argv[1]);
    if (!jobs.open(QFile::ReadOnly)) return 1;
    for (const auto job : QJsonDocument::fromJson(jobs.readAll()).array()) {
        // A file that never rests ends the process, by the time that it computes and not by the machine's load.
        const itimerval limit{{0, 0}, {LONGEST_CPU_SECONDS, 0}};
        setitimer(ITIMER_PROF, &limit, nullptr);
        fputs("@@START\n", stderr);
        take(job.toObject(), clock);
    }
    std::_Exit(0);
}
