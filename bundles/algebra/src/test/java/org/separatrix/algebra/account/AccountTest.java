package org.separatrix.algebra.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Range;
import org.separatrix.api.model.Rational;
import org.separatrix.language.ModelParser;

@ExtendWith(Untimed.class)
class AccountTest {
    private static final String SEIR = """
            S' = mu*N - beta*S*I/N - mu*S; E' = beta*S*I/N - (mu + 40)*E; I' = 40*E - (mu + 70)*I; R' = 70*I - mu*R
            param N = 1e6, mu = 0.02, beta = 900
            """;

    private static Account of(String text) {
        return Account.of(ModelParser.parse("m", text));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            logistic growth    | ``                | x' = x*(1 - x)
            predator and prey  | ``                | x' = x*(1 - x) - x*y; y' = y*(x - 1/2)
            an Allee threshold | ``                | x' = -x*(1 - x)*(1 - x/5)
            a threshold of one | ``                | x' = -x*(1 - x/T); T = 1
            percent            | x <= 100          | x' = x*(100 - x)*(2*(100 - x) - 3*x)
            an Allee capacity  | ``                | x' = x*(1 - x)*(x - 0.2)
            a chemostat        | ``                | s' = 0.3*(1 - s) - s*x; x' = x*(s - 0.3)
            a window           | ``                | x' = x*(1 - x); state x in 0..3
            hawks and doves    | x <= 1            | x' = x*(1 - x)*(2 - 5*x)
            two populations    | x <= 1; y <= 1    | x' = x*(1 - x)*(3*y - 1); y' = y*(1 - y)*(1 - 2*x)
            declared shares    | x <= 100          | x' = x*(100 - x)*(x - 30); state x in 0..100
            a vector's share   | v <= 1            | h' = v - h; v' = h*(1 - v) - v/2
            a start beyond     | ``                | h' = v - h; v' = h*(1 - v) - v/2; v(0) = 2
            the infected       | I + R <= 1        | I' = 3*I*(1 - I - R) - I; R' = I - R/5
            a reef             | M + C <= 1        | T = 1 - M - C; M' = M*C/10 - 0.3*M/(M + T) + 0.8*M*T; C' = T*C - 0.44*C - M*C/10
            not kept           | ``                | I' = 3*I*(1 - I - R) - I; R' = 5*I - R/5
            a shared threshold | ``                | M' = -M*(1 - M/A)*(1 - M/C) - h*M*(1 - M/A); param A = 2, C = 9, h = 0.1
            that of one        | ``                | M' = -M*(1 - M)*(1 - M/9) - M*(1 - M)/10
            a far capacity     | ``                | N' = -N*(1 - N)*(1 - N/K); K = 1e30
            weighted payoffs   | x <= 1            | x' = x*(1 - x)*(2*(1 - x) - x)*(1 - x/4)
            stated             | 1 <= x; x <= 2*K  | x' = -x; K = 2; where 1 <= x <= 2*K
            """)
    void wallsAreStatedOrPlainlyLimitShares(String name, String walls, String text) {
        assertThat(of(text).walls().stream().map(Wall::inequality).collect(Collectors.joining("; ")))
                .isEqualTo(walls);
    }

    @Test
    void aWallThatOrbitsLeaveIsWarnedOf() {
        assertThat(Assumptions.conflicts(of("x' = x*(2 - x); where x <= 1")))
                .singleElement()
                .asString()
                .contains("leave");
        assertThat(Assumptions.conflicts(of("x' = x*(2 - x); where x <= 3"))).isEmpty();
        assertThat(Assumptions.conflicts(of("x' = -x; x(0) = 4; where x <= 3")))
                .singleElement()
                .asString()
                .contains("start");
    }

    @Test
    void noProofRestsOnAWallThatOrbitsLeave() {
        String rates = "x' = x*(2 - x); y' = 1.5 - x - y; state y population; ";
        Account crossed = of(rates + "where x <= 1");
        assertThat(crossed.ceiling("x").orElseThrow()).isGreaterThanOrEqualTo(2);
        assertThat(crossed.staysNonNegative("y")).isFalse();
        assertThat(of("x' = x; where x <= 1").isBounded("x")).isFalse();
        assertThat(of(rates.replace("2 - x", "1 - x") + "where x <= 1.2").staysNonNegative("y"))
                .isTrue();
    }

    @Test
    void aCommunityOfLogisticSpeciesIsKnownToHaveNoWalls() {
        String crowd = IntStream.range(0, 40).mapToObj(i -> " - x" + i + "/50").collect(Collectors.joining());
        Account account = of(IntStream.range(0, 40)
                .mapToObj(i -> "x" + i + "' = x" + i + "*(1 - x" + i + crowd + ")")
                .collect(Collectors.joining("; ")));
        assertThat(account.walls()).isEmpty();
        assertThat(Assumptions.conflicts(account)).isEmpty();
    }

    @Test
    void wallsMustLeaveRoom() {
        assertThatThrownBy(of("x' = -x; y' = -y; where x + y <= 1, x >= 0.6, y >= 0.5")::requireRoom)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("x + y <= 1");
        assertThatThrownBy(of("x' = -x; where x <= -1")::requireRoom).hasMessageContaining("state x signed");
        assertThatCode(of("x' = -x; state x signed; where x <= -1")::requireRoom)
                .doesNotThrowAnyException();
        Model moving = ModelParser.parse("m", "x' = -x; K = 0.5; where 1 <= x <= K");
        assertThatCode(Account.of(moving, Map.of("K", Range.of(0, 2)))::requireRoom)
                .doesNotThrowAnyException();
    }

    @Test
    void whatATimeLimitCutsShortIsProvedInTheNextRun() {
        Account account = of(SEIR);
        ProofAllowance late = new ProofAllowance(Monitor.NONE.within(0), 0);
        assertThat(late.during(() -> account.isBounded("I"))).isFalse();
        assertThat(late.wasCut()).isTrue();
        assertThat(account.isBounded("I")).isTrue();
    }

    @Test
    void aGroupDoesNotVanishIfItsRatesHaveNoLimit() {
        Account ratio = of("x' = y/(x + y) - x; y' = x/(x + y) - y");
        assertThat(ratio.siphons()).isEmpty();
        assertThat(ratio.absentAmong(Set.of("x", "y"))).isEmpty();
        assertThat(of("N = S + I; S' = N - S*V/N - S; I' = S*V/N - I; U' = 1 - U*I/N - U; V' = U*I/N - V")
                        .siphons())
                .containsExactly(Set.of("I", "V"));
    }

    @Test
    void constantsHaveTheirValues() {
        assertThat(of("x' = cos(0.5) - tan(1)*x").staysNonNegative("x")).isTrue();
        assertThat(of("x' = cos(2) - x").staysNonNegative("x")).isFalse();
        assertThat(of("x' = cos(0.5) - tan(1)*x").ceiling("x").orElseThrow())
                .isCloseTo(Math.cos(0.5) / Math.tan(1), withinPercentage(1e-6));
    }

    @Test
    void aPointIsInsideAtTheValuesThatItNames() {
        Account account = of("x' = -x; K = 2; L = 2*K; where x <= L");
        assertThat(account.isInside(Map.of("x", 4.0))).isTrue();
        assertThat(account.isInside(Map.of("x", 4.1))).isFalse();
        assertThat(account.isInside(Map.of("x", 4.1, "K", 3.0))).isTrue();
    }

    @Test
    void theInfectedVanishTogether() {
        Account account = of(SEIR);
        assertThat(account.siphons()).containsExactly(Set.of("E", "I"));
        assertThat(account.absentAmong(Set.of("S", "E", "I", "R"))).containsExactly("E", "I", "R");
        assertThat(account.absentAmong(Set.of("E", "R"))).isEmpty();
        assertThat(account.parts()).containsExactly(Set.of("S", "E", "I"), Set.of("R"));
        assertThat(List.of("S", "E", "I", "R")).allMatch(account::staysNonNegative);
    }

    @Test
    void aRatioOrASaturationDoesNotHideASiphon() {
        assertThat(of("x' = x*(1 - x) - x*y/(x + y); y' = x*y/(x + y) - y/3").siphons())
                .containsExactly(Set.of("x"), Set.of("y"));
        assertThat(of("x' = x - y*(1 - exp(-2*x)); y' = 1 - y").siphons()).containsExactly(Set.of("x"));
        assertThat(of("N = S + E + I; S' = N - S*I/N - S; E' = S*I/N - 2*E; I' = E - I")
                        .siphons())
                .containsExactly(Set.of("E", "I"));
    }

    @Test
    void positivityHoldsOverAWholeRangeOrIsNotClaimed() {
        Model model = ModelParser.parse("m", "S' = (1 - p)/2 - S; p = 0.5");
        assertThat(Account.of(model, Map.of("p", Range.of(0, 1))).staysNonNegative("S"))
                .isTrue();
        assertThat(Account.of(model, Map.of("p", Range.of(0, 1.01))).staysNonNegative("S"))
                .isFalse();
        assertThat(Account.of(model, Set.of("p")).staysNonNegative("S")).isFalse();
    }

    /** The least value is where the state comes to rest, from the closed form. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            logistic  | 5e7  | 7e7  | x' = 0.3*x*(1 - x/5e7)
            Allee     | 4    | 12   | x' = x*(1 - x/4)*(x - 0.3)/(x + 1)
            Smith     | 3    | 12   | x' = x*(3 - x)/(3 + x/2)
            Ricker    | 2.07 | 9    | x' = x*(2*exp(-x/3) - 1)
            predator  | 0.75 | 9    | y' = y*(1 - y/2) - x*y/(1 + y); x' = x*(y/(1 + y) - 1/3)
            virions   | 3.6e3| 3e5  | T' = 100 - T/10 - T*x/1e3; I' = T*x/1e3 - I; x' = 200*I - 5*x
            turnover  | 10   | 10.1 | N = x + I; x' = 1 - x/10 - x*I/N; I' = x*I/N - 2*I
            a total   | 7    | 7.01 | x' = y - x*y; y' = x*y - y; x(0) = 3; y(0) = 4
            """)
    void aCeilingLiesAboveWhereAStateRestsAndNotFarAbove(String name, double least, double most, String text) {
        assertThat(of(text).ceiling("x").orElseThrow()).isBetween(least, most);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x' = x/1e6",
                "x' = 1e-9",
                "x' = x*(1 - x + 2*y); y' = y*(1 - y + 2*x)",
                "x' = y - x; y' = 1.0001*x - y",
                "x' = x*(1 - x/(1 + x))",
                "x' = x*(y - 1); y' = y*(1 - y/2)",
                "x' = t - x",
                "x' = sqrt(x) - x/(1 + x)",
                "x' = x*(1 - x)*(2 - x)"
            })
    void whatCanGrowWithoutLimitIsNeverBounded(String text) {
        assertThat(of(text + "; state x population in 0..3").isBounded("x")).isFalse();
    }

    @Test
    void anOutbreakIsBoundedByItsStartAlone() {
        Account account = of("S' = -S*I; I' = S*I - I");
        assertThat(account.isBounded("I")).isTrue();
        assertThat(account.ceiling("S")).isEmpty();
    }

    @Test
    void aCeilingHoldsOverTheRangeOfAParameter() {
        Model model = ModelParser.parse("m", "x' = x*(1 - x/K) - x*y; y' = e*x*y - y; param K = 1, e = 1");
        Account account = Account.of(model, Map.of("K", Range.of(1, 50), "e", Range.of(0.1, 3)));
        assertThat(account.ceiling("x").orElseThrow()).isBetween(50.0, 100.0);
        assertThat(account.ceiling("y")).isPresent();
    }

    @Test
    void aTotalIsSolvedForAStateThatCannotBecomeRare() {
        Account account = of("N' = P/9 + Z/5 - N*P; P' = N*P - P*Z - P/9; Z' = P*Z - Z/5; state N = 3, P = 1, Z = 1");
        assertThat(account.totals()).singleElement().satisfies(total -> {
            assertThat(total.sum()).hasToString("N + P + Z");
            assertThat(total.dependent()).isEqualTo("N");
            assertThat(total.solved()).hasToString("5 - P - Z");
        });
    }

    @Test
    void anInvariantPlaneIsKeptUnlessItAttracts() {
        String game =
                "m = -x*y - y*z - z*x; x' = x*(-y - m); y' = y*(-z - m); z' = z*(-x - m); state y = 0.3, z = 0.2, x = ";
        assertThat(of(game + "0.5").totals()).singleElement().satisfies(total -> {
            assertThat(total.everyLevel()).isFalse();
            assertThat(total.value()).isEqualTo(Rational.ONE);
        });
        assertThat(of(game + "0.6").totals()).isEmpty();
        assertThat(of(SEIR + "state S = 999990, E = 0, I = 10, R = 0").totals()).isEmpty();
    }

    @Test
    void sizesAndThePaceFollowTheUnits() {
        Account plain = of("x' = x*(1 - x/3) - x*y/(1 + x); y' = x*y/(1 + x) - y/2");
        Account scaled = of("x' = 1e3*(x*(1 - x/3e7) - x*y*1e4/(1 + x/1e7)); y' = 1e3*(x*y/(1e7 + x) - y/2)");
        assertThat(scaled.typicalSize("x") / plain.typicalSize("x")).isCloseTo(1e7, withinPercentage(0.01));
        assertThat(scaled.typicalSize("y") / plain.typicalSize("y")).isCloseTo(1e-4, withinPercentage(0.01));
        assertThat(scaled.pace() / plain.pace()).isCloseTo(1e3, withinPercentage(0.01));
        assertThat(scaled.size("y") / plain.size("y")).isCloseTo(1e-4, withinPercentage(5));
    }
}
