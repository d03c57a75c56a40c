# The paper in its own order: each numbered result and figure, and what else it claims. A claim is
# listed under the names in its `covers`, or else in its `source`. `reason` says why there is none.
Fig. 1: {what: Sketch of the amplitude in time}
(2.12): {what: The constant of the discrete Maxwellian}
(2.13): {what: The interpolation}
Assumption 1: {what: "Bounds on the datum, and (H1.b) on μ"}
Theorem 2.1: {what: The scheme is asymptotic-preserving}
Theorem 2.2: {what: Its limit converges to the viscosity solution}
Fig. 2: {what: Diagram of the limits; convergence at fixed ε}
Lemma 3.1: {what: The AP scheme keeps the equilibrium}
Lemma 3.2: {what: "It is monotone, and commutes with shifts and constants"}
Corollary 3.3: {what: It keeps the datum's bounds}
Lemma 3.4: {what: The minimising velocity is bounded}
Remark 1: {what: The same with interpolation}
Lemma 4.1: {what: The limit scheme keeps the equilibrium}
Lemma 4.2: {what: "It is monotone, and commutes with shifts and constants"}
Corollary 4.3: {what: It keeps the datum's bounds}
Lemma 4.4: {what: μ is the minimum over v}
Lemma 4.5: {what: μ never rises}
Lemma 4.6: {what: The scheme written as the limit equation}
Theorem 4.9:
  what: The kinetic Hopf-Lax formula
  reason: Quoted from earlier work. It is our exact solution, so the rows on Theorem 2.2 test it too.
Lemma 4.13: {what: "The discrete action in closed form, and its distance from the continuous one"}
Proposition 4.14: {what: The scheme is a least action}
Lemma 4.15: {what: The same for one step}
Proposition 5.1:
  what: An optimal path has few legs
  reason: Quoted from earlier work. Our exact solution rests on it, so the rows on Theorem 2.2 test it too.
Lemma 5.2: {what: An optimal discrete path has one flight and bounded speeds}
Remark 2: {what: Four comments on that lemma}
Fig. 3: {what: Reducing a path, reason: A diagram.}
Lemma 5.3: {what: The error in Δt and Δv}
Fig. 4: {what: A path and its neighbour on the grid, reason: A diagram.}
Lemma 5.4: {what: The error of interpolation}
Remark 3: {what: Higher dimensions}
Section 6 set-up: {what: "The time step, the datum and the explicit scheme"}
Remark 4: {what: The equilibrium is kept exactly}
Fig. 5: {what: The schemes in x}
Fig. 6: {what: The schemes in v}
Fig. 7: {what: Convergence in ε}
Fig. 8: {what: "Convergence in Δt, Δv and Δx"}
Fig. 9: {what: Decay of the minimum}
Fig. 10: {what: The amplitude in time}
Fig. 11: {what: Persistence of the datum}
Fig. 12: {what: Dirac cusps}
Fig. 13: {what: Phase space}
