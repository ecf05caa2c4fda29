(** The written code that every batch calls, and the tactics that prove its generated loops. *)
(* bytecode: org.plumbline.batch.Chunks.end *)
(* bytecode: org.plumbline.batch.Chunks.firstOpen *)
(* bytecode: org.plumbline.batch.Columns.requireFit *)
(* bytecode: org.plumbline.batch.Columns.finite *)
(* bytecode: org.plumbline.exact.Finite.require *)

From Coq Require Import String List ZArith Lia.
From Flocq Require Import BinarySingleNaN.
From Plumbline Require Import Bytecode.BatchParts Trusted.Batch.
From Plumbline Require Export Batch.Progress Jvm.OnDoubles Jvm.Checked.
From Plumbline Require Stages.Cascade.
Import ListNotations.
Local Open Scope Z_scope.

Lemma require_checks h name x :
  reads Finite_require [Double x; Text (name ++ " is NaN or infinite")] h
    (complaining (not_finite (name, x)) Undefined).
Proof.
  apply yields_reads. executing (Cascade.execute_require Finite_require);
    [Symbolic.by_evaluation | |]; cbn [not_finite]; now destruct (is_finite x).
Qed.

(** An array of coordinates must be as long as that of the signs, and another array. *)
Theorem requireFit_checks h name (a signs : array) :
  doubles_at h (address a) (elements a) -> doubles_at h (address signs) (elements signs) ->
  reads Columns_requireFit [Text name; Array (address a); Array (address signs)] h
    (match misfit signs (name, a) with
     | message :: _ => Thrown message
     | [] => Returned Undefined
     end).
Proof.
  intros Ha Hsigns. unfold misfit.
  destruct (Z.eqb_spec (size (elements a)) (size (elements signs))),
    (Nat.eqb_spec (address a) (address signs)), (Z.ltb_spec 0 (size (elements a)));
    cbn [negb andb]; begin; go; try lia; try (joining; go); easy.
Qed.

Lemma finite_checks h name a i :
  doubles_at h (address a) (elements a) /\ 0 <= i < size (elements a) ->
  reads Columns_finite [Text name; Array (address a); Int i] h
    (if is_finite (element a i) then Returned (Double (element a i))
     else Thrown (Object "{}[{}] is NaN or infinite" [Text name; Int i])).
Proof.
  intros [Ha Hi]. change (element a i) with (double_of (elements a) i).
  begin. go; rewrite Htest; try (joining; go); easy.
Qed.

Lemma end_of_chunk h low n : 0 <= low < n -> n < 2 ^ 31 ->
  reads Chunks_end [Int low; Int n] h (Returned (Int (low + Z.min 1024 (n - low)))).
Proof. intros Hlow Hn. begin. now go. Qed.

Section FirstOpen.
Variables (h : heap) (signs : array) (g : Z -> double).
Hypothesis Hsigns : doubles_at h (address signs) (elements signs).

Ltac reading := go; repeat (apply (loads_sign _ _ Hsigns); [lia | go]).

Let four i := (g i ⊗ g (i + 1)) ⊗ (g (i + 2) ⊗ g (i + 3)).

Lemma product_result i : 0 <= i -> i + 4 <= size (elements signs) ->
  reads Chunks_product [Array (address signs); Int i] (holding h signs g)
    (Returned (Double (four i))).
Proof. intros Hi Hend. pose proof (doubles_size _ _ _ Hsigns). begin. now reading. Qed.

Lemma four_factors i : throughout (fun _ => not_below_one) g i (i + 4) ->
  not_below_one (four i) /\ (within_one (four i) -> throughout (fun _ => within_one) g i (i + 4)).
Proof.
  intros Hlarge.
  assert (H0 := Hlarge i ltac:(lia)). assert (H1 := Hlarge (i + 1) ltac:(lia)).
  assert (H2 := Hlarge (i + 2) ltac:(lia)). assert (H3 := Hlarge (i + 3) ltac:(lia)).
  assert (Hleft := product_not_below_one _ _ H0 H1).
  assert (Hright := product_not_below_one _ _ H2 H3).
  split; [exact (product_not_below_one _ _ Hleft Hright)|].
  intros [[]%(product_within_one _ _ H0 H1) []%(product_within_one _ _ H2 H3)]
    %(product_within_one _ _ Hleft Hright) k Hk.
  now assert (k = i \/ k = i + 1 \/ k = i + 2 \/ k = i + 3) as [-> | [-> | [-> | ->]]] by lia.
Qed.

Lemma firstOpen_result low high (Q : postcondition) :
  0 <= low <= high -> high <= size (elements signs) ->
  throughout (fun _ => not_below_one) g low high ->
  (forall open, low <= open <= high -> throughout (fun _ => within_one) g low open ->
     Q (Returned (Int open)) (holding h signs g)) ->
  yields Chunks_firstOpen [Array (address signs); Int low; Int high] (holding h signs g) Q.
Proof.
  intros Hlow Hhigh Hlarge HQ. pose proof (doubles_size _ _ _ Hsigns).
  set (skipped := fun i => low <= i <= high /\ throughout (fun _ => within_one) g low i).
  begin. go.
  loop (fun i => [(3%N, Int i)]) (fun _ : Z => holding h signs g) skipped (fun i => high - i) low.
  { split; [lia | intros k Hk; lia]. }
  intros i [Hi Hskipped] Hblocks. advance; go.
  1: calling product_result; [lia.. | go]; calling product_result; [lia.. | go].
  1: { destruct (four_factors i) as [Hleft Hfirst]; [intros k Hk; apply Hlarge; lia|].
    destruct (four_factors (i + 4)) as [Hright Hsecond]; [intros k Hk; apply Hlarge; lia|].
    destruct (product_within_one _ _ Hleft Hright (equal_one _ Htest0)) as [Hone Hother].
    again Hblocks (i + 8); [|lia]. split; [lia|]. intros k Hk.
    destruct (Z.lt_ge_cases k i), (Z.lt_ge_cases k (i + 4));
      [apply Hskipped | apply Hskipped | apply (Hfirst Hone) | apply (Hsecond Hother)]; lia. }
  all: clear Hblocks.
  all: loop (fun i => [(3%N, Int i)]) (fun _ : Z => holding h signs g) skipped
    (fun i => high - i) i; [easy|].
  all: intros j [Hj Hbefore] Hsingles; advance; reading; try now apply HQ.
  all: again Hsingles (j + 1); [|lia]; split; [lia|]; intros k Hk.
  all: destruct (Z.eq_dec k j) as [->|]; [now apply equal_one | apply Hbefore; lia].
Qed.
End FirstOpen.

(** * Tactics *)

(** Steps that differ must then fail to unify at once, and are not evaluated. *)
#[global] Opaque result_of.

(** Goes past accesses to the arrays of a batch, and past calls of the filter's steps. *)
Ltac onwards :=
  go;
  repeat (lazymatch goal with
    | H : fitting ?h ?signs ?a, Hsigns : doubles_at ?h (address ?signs) _
      |- loads _ (address ?a) _ _ =>
      apply (loads_column _ _ Hsigns _ _ _ _ H); [lia|]
    | H : doubles_at _ ?a _ |- loads _ ?a _ _ => apply (loads_sign _ _ H); [lia|]
    | H : doubles_at _ ?a _ |- stores _ ?a _ _ _ => apply (stores_sign _ _ H); [lia|]
    | H : doubles_at _ ?a _ |- measures _ ?a _ => apply (measures_signs _ _ H)
    | |- yields _ _ _ _ => past_step
    end; go).

(** Proves [fills]. *)
Ltac filling Hsigns :=
  intros g low high Hlow Hhigh; pose proof (doubles_size _ _ _ Hsigns); cbn [app]; begin; go;
  lazymatch goal with
  | |- from _ _ _ ((?counter, _) :: _) _ (giving (holding ?h ?signs (patched _ _ ?f _)) _) =>
    rewrite <- (nothing_filled h signs low f g);
    loop (fun i => [(counter, Int i)]) (fun i => holding h signs (patched low i f g))
      (fun i => low <= i <= high) (fun i => high - i) low; [lia|];
    intros i Hi Hagain; advance; onwards; [|now replace i with high by lia];
    rewrite ?(patched_outside low i f g i) by lia;
    generalize (one_more_filled h signs low i f g (proj1 Hi)); cbv beta; intros ->;
    again Hagain (i + 1); lia
  end.

(** At the call of [firstOpen] from [low] on, with all before settled and all after filtered. *)
Ltac finding_open Hsigns Hbefore Hafter :=
  apply (firstOpen_result _ _ _ Hsigns); [lia | lia | intros k Hk; apply (Hafter k Hk) |];
  let open := fresh "open" in let Hopen := fresh "Hopen" in let Hskipped := fresh "Hskipped" in
  intros open Hopen Hskipped; returned; go;
  apply (skipped_are_settled _ _ _ _ _ _ (proj2 Hopen) Hbefore Hafter) in Hskipped;
  assert (throughout (filtered _ _) _ open _)
    by exact (throughout_part _ _ _ _ _ _ Hafter (proj1 Hopen) (Z.le_refl _)).

Ltac faults_known :=
  cbv [faults flat_map not_finite_at];
  repeat match goal with H : is_finite _ = _ |- _ => rewrite H; clear H end; reflexivity.

(** Proves [settles]. [exact] is the predicate's result on finite arguments. *)
Ltac settling Hsigns exact :=
  intros g low high Hlow Hhigh Hbefore Hafter; pose proof (doubles_size _ _ _ Hsigns); cbn [app];
  begin; go; finding_open Hsigns Hbefore Hafter;
  lazymatch goal with
  | |- from _ _ _ ((?counter, Int ?first) :: _) _ (finished ?h ?signs ?columns ?sign_at _) =>
    loop (fun s : Z * (Z -> double) => [(counter, Int (fst s))])
      (fun s : Z * (Z -> double) => holding h signs (snd s))
      (fun s : Z * (Z -> double) => 0 <= fst s <= high /\
         throughout (settled columns sign_at) (snd s) 0 (fst s) /\
         throughout (filtered columns sign_at) (snd s) (fst s) high)
      (fun s : Z * (Z -> double) => high - fst s) (first, g);
    [cbn [fst snd]; split; [lia | now split]|];
    intros [i now] (Hi & Hsettled & Hfiltered) Hagain;
    cbn [fst snd] in Hi, Hsettled, Hfiltered |- *;
    advance; go; [|apply finished_all; now replace high with i by lia];
    repeat lazymatch goal with
    | H : fitting _ _ ?a |- yields _ [Text _; Array (address ?a); Int _] _ _ =>
      calling finite_checks; [apply (holding_column _ _ Hsigns _ _ _ H); lia|];
      destruct (is_finite (element a i)) eqn:?; returned;
      [go | eapply (finished_at_fault _ _ _ _ _ _ _ _ _ Hsettled); [lia | faults_known]]
    end;
    executing exact; [assumption .. | onwards];
    lazymatch goal with
    | |- yields _ _ (holding _ _ (patched _ _ (fun _ => ?x) _)) _ =>
      assert (Hmore : throughout (settled columns sign_at)
        (patched i (i + 1) (fun _ => x) now) 0 (i + 1))
        by (apply (one_more_settled _ _ _ _ _ Hsettled); split; [faults_known | reflexivity]);
      assert (Hfewer : throughout (filtered columns sign_at)
        (patched i (i + 1) (fun _ => x) now) (i + 1) high)
        by (apply throughout_elsewhere; [apply (throughout_part _ _ _ _ _ _ Hfiltered) |]; lia);
      finding_open Hsigns Hmore Hfewer;
      lazymatch goal with
      | |- from _ _ _ ((_, Int ?next) :: _) (holding _ _ ?later) _ =>
        again Hagain (next, later); cbn [fst snd]; [split; [lia | now split] | lia]
      end
    end
  end.

(** Goes past the checks of the arguments, and keeps what each has shown. *)
Ltac checking Hsigns :=
  go;
  repeat (lazymatch goal with
    | H : doubles_at _ (address ?a) _
      |- yields _ _ _ (resume _ _ _ (refusing _ (misfit _ (?name, ?a) :: _) _) _ _) =>
      apply past_check;
      [exact (requireFit_checks _ name _ _ H Hsigns) | intros ?%(misfit_none _ _ _ _ H)]
    | |- yields _ _ _ (resume _ _ _ (refusing _ (not_finite (?name, ?x) :: _) _) _ _) =>
      apply past_check; [exact (require_checks _ name x) | intros ?%finite_unless_named]
    end; go);
  cbn [refusing].

(** Goes past a loop of the filter, given that it [fills]. *)
Tactic Notation "passing" uconstr(fact) :=
  eapply yields_weaken; [eapply fact; assumption || lia | intros ? ? [-> ->]; returned; go].

(** Proves the driver. [filter] goes past the filter's loops, and [decided] says what they leave. *)
Ltac driving Hsigns filter decided settle :=
  pose proof (doubles_size _ _ _ Hsigns); begin; checking Hsigns; onwards;
  lazymatch goal with
  | |- from _ _ _ ((?counter, _) :: _) _ (finished ?h ?signs ?columns ?sign_at ?n) =>
    rewrite <- (holding_initially _ _ Hsigns) at 1;
    loop (fun s : Z * (Z -> double) => [(counter, Int (fst s))])
      (fun s : Z * (Z -> double) => holding h signs (snd s))
      (fun s : Z * (Z -> double) =>
         0 <= fst s <= n /\ throughout (settled columns sign_at) (snd s) 0 (fst s))
      (fun s : Z * (Z -> double) => n - fst s) (0, element signs);
    [cbn [fst snd]; split; [lia | intros k Hk; lia]|];
    intros [low now] [Hlow Hsettled] Hagain; cbn [fst snd] in Hlow, Hsettled |- *;
    advance; onwards; [|apply finished_all; now replace n with low by lia];
    calling end_of_chunk; [lia .. | go];
    assert (Hhigh : low < low + Z.min 1024 (n - low) <= n) by lia; revert Hhigh;
    generalize (low + Z.min 1024 (n - low)); intros high Hhigh; filter;
    eapply yields_weaken;
    [ eapply settle; try assumption; try lia;
      [ repeat (apply throughout_elsewhere; [|lia]); exact Hsettled
      | intros k Hk; rewrite !patched_inside by exact Hk; apply decided ]
    | intros result after; apply after_chunk; [lia|]; intros later Hlater; go;
      again Hagain (high, later); cbn [fst snd]; [split; [lia | exact Hlater] | lia] ]
  end.

(** Proves the public method, which only calls the driver. *)
Ltac forwarding driver :=
  apply exact_batch_by; cbn [map app snd]; intros h Harrays;
  repeat (apply Forall_cons_iff in Harrays as [? Harrays]); begin; go;
  eapply yields_weaken; [apply driver; assumption|];
  intros [v|message|] after Hafter; [returned; go | exact Hafter ..];
  now rewrite <- (returns_nothing _ _ _ _ _ _ _ _ Hafter).

(** Shows that the steps, composed as the loops do it, are the filter on one point. *)
Ltac composing := cbn [map app snd]; begin; now onwards.
